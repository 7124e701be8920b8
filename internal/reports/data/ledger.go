package data

import (
	"fmt"

	"slareport/internal/billing"
	"slareport/internal/civil"
	"slareport/internal/i18n"
	"slareport/internal/model"
	"slareport/internal/reports/describe"
	"slareport/internal/reports/tabular"
)

// Ledger is the file for a billing system. Its reason is the one that the party may read, so it can go on an invoice.
func Ledger(v *i18n.Voice, each func(write func(*billing.Entry) error) error) tabular.Table {
	columns := tabular.Texts("side", "party", "element", "objective", "window_from", "window_to", "currency")
	columns = append(columns, tabular.Column{Name: "amount", Number: true}, tabular.Column{Name: "kind"}, tabular.Column{Name: "run", Number: true})
	columns = append(columns, tabular.Texts("period", "issued_at", "issued_by")...)
	columns = append(columns, tabular.Column{Name: "due", Number: true}, tabular.Column{Name: "issued", Number: true}, tabular.Column{Name: "reason"})
	return tabular.Table{Name: "ledger", Columns: columns, Rows: func(write func([]string) error) error {
		return each(func(e *billing.Entry) error {
			return write([]string{
				e.Side.String(), e.Party, string(e.Element), e.Objective, civil.Stamp(e.Window.From, v.Zone), civil.Stamp(e.Window.To, v.Zone), e.Currency,
				e.Written(e.Amount()), string(e.Kind), fmt.Sprint(e.Issue.Run), e.Issue.Period.Label, civil.Stamp(model.At(e.Issue.At), v.Zone), e.Issue.By,
				e.Written(e.Due), e.Written(e.Issued), describe.Causes(v, e.Reasons(true), describe.CausesInCell),
			})
		})
	}}
}
