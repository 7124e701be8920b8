package msg

// Why a result has no objective or no data.
const (
	NoneAssigned          Key = "reason.none-assigned"
	NeedsLength           Key = "reason.needs-length"
	NeedsRouteLength      Key = "reason.needs-route-length"
	FurtherStudyLength    Key = "reason.further-study-length"
	FurtherStudySatellite Key = "reason.further-study-satellite"
	TooLong               Key = "reason.too-long"
	NoMembers             Key = "reason.no-members"
	MemberHasNone         Key = "reason.member-has-none"
	NotObserved           Key = "reason.not-observed"
	Sampled               Key = "reason.sampled"
	Incomplete            Key = "reason.incomplete"
	AlreadyLost           Key = "reason.already-lost"
	NeedsUnobserved       Key = "reason.needs-unobserved"
	MuchUnobserved        Key = "reason.much-unobserved"
	HiddenMember          Key = "member.hidden"
)

// How an objective was derived.
const (
	RouteLength    Key = "working.route-length"
	AirLength      Key = "working.air-length"
	RoutedLength   Key = "working.routed-length"
	ShorterLength  Key = "working.shorter-length"
	G827Category   Key = "working.g827-category"
	G827Worst      Key = "working.g827-worst"
	G827Mean       Key = "working.g827-mean"
	F1703Raised    Key = "working.f1703-raised"
	F1703Formula   Key = "working.f1703-formula"
	X147Category   Key = "working.x147-category"
	X147Formula    Key = "working.x147-formula"
	FixedValues    Key = "working.fixed"
	ContractValues Key = "working.contract"
	PathLeg        Key = "working.path-leg"
	PathSection    Key = "working.path-section"
	PathG827       Key = "working.path-g827"
	PathF1703      Key = "working.path-f1703"
	PathProduct    Key = "working.path-product"
	PathMTBSO      Key = "working.path-mtbso"
)

// What a reader must know about an objective.
const (
	UnconfirmedValues  Key = "caveat.unconfirmed-values"
	PrimaryRate        Key = "caveat.primary-rate"
	AnnexA             Key = "caveat.annex-a"
	BorrowedProtection Key = "caveat.borrowed-protection"
	Indicative         Key = "caveat.indicative"
	F1703Cap           Key = "caveat.f1703-cap"
	F1703Planned       Key = "caveat.f1703-planned"
	X137AnyHour        Key = "caveat.x137-any-hour"
	X147NotBinding     Key = "caveat.x147-not-binding"
	X147AccessLength   Key = "caveat.x147-access-length"
	DownAtChanged      Key = "caveat.down-at"
	Untestable         Key = "caveat.untestable"
	RulesChanged       Key = "caveat.rules-changed"
	TenSecondRule      Key = "rules.ten-second"
	MinOutageRule      Key = "rules.min-outage"
	AllCountRule       Key = "rules.all-count"
)

// Notes. What follows "note." is the note's code in results.json.
const (
	OpenOutage          Key = "note.open-outage"
	OpenSuspension      Key = "note.open-suspension"
	OutsideService      Key = "note.outside-service"
	OverlappingPartials Key = "note.overlapping-partials"
	HighLossAvailable   Key = "note.high-loss-available"
	UnlistedCauses      Key = "note.unlisted-causes"
	RecordsBeginLate    Key = "note.records-begin-late"
	NoRecords           Key = "note.no-records"
	FeedSilent          Key = "note.feed-silent"
	NotDiverse          Key = "note.not-diverse"
	NoMemberInService   Key = "note.no-member-in-service"
	ExcusedByOther      Key = "note.excused-by-other"
	SampledMember       Key = "note.sampled-member"
	SatelliteTypeA      Key = "note.satellite-type-a"
	ManyTransits        Key = "note.many-transits"
	NoChecks            Key = "note.no-checks"
	NoFee               Key = "note.no-fee"
	CounterOutages      Key = "note.counter-outages"
	OnlyTested          Key = "note.only-tested"
	OwnAmended          Key = "note.record-amended"
	Amended             Key = "note.amended"
	MemberAmended       Key = "note.member-amended"
	AmendmentUnused     Key = "note.amendment-unused"
)

// Parts of notes.
const (
	NamedTicket   Key = "ticket.named"
	UnnamedTicket Key = "ticket.unnamed"
	MemberTicket  Key = "ticket.member"
	HiddenTicket  Key = "ticket.hidden"
	EarlierTicket Key = "ticket.earlier"
	CauseCount    Key = "cause.count"
	More          Key = "list.more"
	Voided        Key = "change.void"
	OnlyCause     Key = "change.only-cause"
	NewCause      Key = "change.cause"
	NewStart      Key = "change.start"
	NewEnd        Key = "change.end"
	NewLoss       Key = "change.loss"
)
