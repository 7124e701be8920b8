package xlsx

import (
	"regexp"
	"slices"
	"strconv"

	"slareport/internal/objectives"
	"slareport/internal/reports/layout"
)

func (b *book) credits() part {
	add := newSheet(b, layout.CreditsSheet, false, slices.Concat(identity, b.parties(), b.window(), availabilityColumns, b.checked(objectives.AR, "")[:1], []column[*result]{
		col("term", func(r *result) value { return str(b.Term(r.Credit, r.Objective.Contract)) }),
		col("fee", func(r *result) value { return money(r.Credit.Fee, r.Credit.Digits) }),
		col("months", func(r *result) value { return count(r.Credit.Months) }),
		col("credit", func(r *result) value {
			return value{format: given, number: r.Credit.Percent.Shift(-2).InexactFloat64()}
		}),
		// The inner ROUND takes away the binary error that could tip an exact half downwards.
		col("amount", func(r *result) value { return money(r.Credit.Amount, r.Credit.Digits) }).computed("ROUND(ROUND({fee}*{months}*{credit},8),{decimals})"),
		col("currency", func(r *result) value { return str(r.Credit.Currency) }),
		col("decimals", func(r *result) value { return count(r.Credit.Digits) }),
	}))
	return part{add: eachResult(func(r *result) {
		if r.Credit != nil {
			add(r)
		}
	})}
}

func (b *book) creditWorking() part { return part{} }

var relativeReference = regexp.MustCompile(`\{([a-z-]+)(?:\^(\d+))?\}`)

// resolve writes out a cell's own formula, in which {key} is a cell of its row and {key^2} the one two rows above.
// One that reaches back into a full worksheet is left out, and its cell keeps the number.
func (s *sheet) resolve(formula string, row int) string {
	whole := true
	formula = relativeReference.ReplaceAllStringFunc(formula, func(reference string) string {
		m := relativeReference.FindStringSubmatch(reference)
		above, _ := strconv.Atoi(m[2])
		whole = whole && row-above > 1
		return s.letter(m[1]) + strconv.Itoa(row-above)
	})
	if !whole {
		return ""
	}
	return formula
}
