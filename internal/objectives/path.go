package objectives

import (
	"fmt"

	"slareport/internal/i18n/msg"
	"slareport/internal/model"
)

// Network is the part of the inventory that paths are made of. Routes has passed its Check.
type Network struct {
	Routes  model.Routes
	Members map[model.ElementID]*model.Element
}

// derivePath works out a path's limits from its members' objectives of the same Recommendation.
func (b *Book) derivePath(o *Objective, path *model.Element) error {
	sections := model.Sections(b.network.Routes[path.ID])
	if len(sections) == 0 {
		o.Missing = msg.NoMembers.Plain()
		return nil
	}
	o.working = nil
	rec := o.Kind.Recommendation
	var parts []rates
	protected := false
	for _, section := range sections {
		var legs []rates
		for _, leg := range section {
			members, err := b.memberRates(o, leg)
			if err != nil || !o.Exists() {
				return err
			}
			if !section.Protected() {
				parts = append(parts, members...)
				continue
			}
			legs = append(legs, rec.series(members))
			o.working = append(o.working, msg.PathLeg.With(msg.Args{
				"section": msg.Text(leg[0].Section), "leg": msg.Text(leg[0].Leg), "ur": msg.Num(legs[len(legs)-1].ur.worst()),
			}))
		}
		if section.Protected() {
			protected = true
			parts = append(parts, protect(legs, path.SwitchUR.Rat(), path.SwitchOI.Rat()))
			o.working = append(o.working, msg.PathSection.With(msg.Args{
				"section": msg.Text(section[0][0].Section), "switch": msg.Num(path.SwitchUR.Rat()),
				"ur": msg.Num(parts[len(parts)-1].ur.worst()),
			}))
		}
	}
	o.rates = rec.series(parts)
	o.setLimits()
	if len(parts) > 1 {
		o.working = append(o.working, seriesWorking(o, len(parts))...)
	}
	if protected && rec != G827 {
		o.Caveats = append(o.Caveats, msg.BorrowedProtection.Plain())
	}
	if len(o.Untested) > 0 {
		o.Caveats = append(o.Caveats, msg.Untestable.Plain())
	}
	return nil
}

// memberRates marks the path as having no objective if a member has none.
func (b *Book) memberRates(path *Objective, leg []model.Hop) ([]rates, error) {
	all := make([]rates, len(leg))
	for i, hop := range leg {
		member := b.network.Members[hop.Element]
		if member == nil {
			return nil, fmt.Errorf("its member %q is not in the inventory", hop.Element)
		}
		o, err := b.Under(member, path.Kind.Recommendation)
		if err != nil {
			return nil, err
		}
		if o == nil || !o.Exists() {
			path.MissingMember, path.working, path.Parts = member.ID, nil, nil
			path.Missing = path.MissingBecauseOf(msg.Text(member.ID))
			return nil, nil
		}
		all[i], path.Parts = o.rates, append(path.Parts, Part{hop, o})
	}
	return all, nil
}

// MissingBecauseOf words a path's Missing with another name for its MissingMember.
func (o *Objective) MissingBecauseOf(member msg.Value) msg.Phrase {
	return msg.MemberHasNone.With(msg.Args{"member": member, "recommendation": msg.Text(o.Kind.Recommendation.Name)})
}

func seriesWorking(o *Objective, parts int) []msg.Phrase {
	oi := o.rates.oi.worst()
	args := msg.Args{"n": msg.Count(parts), "ar": msg.Pct(o.Limits[0].Value), "oi": msg.Num(oi)}
	switch o.Kind.Recommendation {
	case G827:
		return []msg.Phrase{msg.PathG827.With(args)}
	case F1703:
		return []msg.Phrase{msg.PathF1703.With(args)}
	case X137:
		hours := msg.Args{"hours": msg.Num(quo(whole(hoursInYear), oi))}
		return []msg.Phrase{msg.PathProduct.With(args), msg.PathMTBSO.With(hours)}
	}
	return []msg.Phrase{msg.PathProduct.With(args)}
}
