package e550

import (
	"fmt"
	"math/big"
)

// CheckDesignLoad refuses a design load (X₀, the share of its capacity that an exchange normally uses) outside (0, 1).
func CheckDesignLoad(load *big.Rat) error {
	if load.Sign() <= 0 || load.Cmp(big.NewRat(1, 1)) >= 0 {
		value, _ := load.Float64()
		return fmt.Errorf("a design load is a share of the capacity, above 0 and below 1, not %v", value)
	}
	return nil
}

// RecoveryAdjusted is Annex B's equivalent time for losing a share of the traffic for a duration, in the
// duration's unit. The demand that built up is served afterwards by the spare capacity, and users feel that time too:
//
//	duration × share × (1 + share × X₀ / (1 − X₀))
//
// This is a term of (B-5), with D′ = share × D, D = X₀ × C and R = (1 − X₀) × C.
// The share is from 0 to 1. It fails only where CheckDesignLoad does.
func RecoveryAdjusted(share, duration, designLoad *big.Rat) (*big.Rat, error) {
	if err := CheckDesignLoad(designLoad); err != nil {
		return nil, err
	}
	one := big.NewRat(1, 1)
	adjusted := new(big.Rat).Sub(one, designLoad)
	adjusted.Quo(designLoad, adjusted).Mul(adjusted, share).Add(adjusted, one)
	return adjusted.Mul(adjusted, share).Mul(adjusted, duration), nil
}
