package i18n

import "math/big"

// Against writes a figure with at least that many decimals, and with enough to stand on the right side of a limit, which may be nil.
func (v *Voice) Against(figure *big.Rat, digits int, limit *big.Rat, atLeast bool) string {
	var bounds []bound
	if limit != nil {
		bounds = append(bounds, bound{limit, atLeast})
	}
	shown, _ := v.against(figure, digits, bounds)
	return shown
}
