package describe

import (
	"strings"

	"slareport/internal/objectives"
)

func (w *Writer) terms(c *objectives.Contract) []string {
	var sentences, credits []string
	for i := range c.Tiers {
		credits = append(credits, w.tier(&c.Tiers[i]))
	}
	if c.Step != nil {
		credits = append(credits, w.Fill("credit.step", "each", w.Decimal(c.Step.Each), "percent", w.Points(c.Step.Percent)))
	}
	if c.MaxRestore != nil {
		sentences = append(sentences, w.Word("rule.longest"))
	}
	if len(credits) > 0 {
		sentences = append(sentences, w.Fill("rule.credits", "terms", strings.Join(credits, "; "), "cap", w.Points(c.Cap)))
	}
	if c.ChronicAfter > 0 {
		sentences = append(sentences, w.Counted("rule.chronic", c.ChronicAfter))
	}
	return sentences
}
