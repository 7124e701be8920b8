package describe

import (
	"slareport/internal/billing"
	"slareport/internal/i18n/msg"
	"slareport/internal/model"
)

// KindKey is the word for a kind of line. On the bought side a credit is a claim.
func KindKey(side model.Side, kind billing.Kind) msg.Key {
	if side == model.Bought && kind == billing.Credit {
		return "claim"
	}
	return msg.Key(kind)
}

// LineKind names a line's kind.
func (w *Writer) LineKind(i *billing.Item) string { return w.Word("ledger." + KindKey(i.Side, i.Kind)) }

// Reasons gives the first few causes of an adjustment, as the report's reader may know them.
func (w *Writer) Reasons(i *billing.Item, most int) string {
	return Causes(w.Voice, i.Reasons(w.Header.Scope.Party != ""), most)
}

// Signed writes an amount. An adjustment's has its sign either way.
func (w *Writer) Signed(t billing.Total) string {
	amount := w.Money(t.Amount, t.Digits(), t.Currency)
	if t.Kind == billing.Adjustment && t.Amount.IsPositive() {
		return "+" + amount
	}
	return amount
}
