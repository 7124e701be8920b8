package x137

import "math"

// tail is the probability left outside each end of a 95% interval.
const tail = 0.025

// Confidence gives the exact (Clopper–Pearson) 95% interval of the availability, when that many samples failed.
// It is widened to nine decimals, so that processors which differ in the last bit of a logarithm agree on it.
func Confidence(samples, failed int) (low, high float64) {
	const scale = 1e9
	return math.Floor(lowerBound(samples, samples-failed)*scale) / scale,
		math.Ceil((1-lowerBound(samples, failed))*scale) / scale
}

// lowerBound is the probability at which k or more successes in n trials happen with the chance tail.
func lowerBound(n, k int) float64 {
	if k == 0 {
		return 0
	}
	low, high := 0.0, float64(k)/float64(n)
	for range 60 {
		if mid := (low + high) / 2; atLeast(n, k, mid) < tail {
			low = mid
		} else {
			high = mid
		}
	}
	return low
}

// atLeast is the binomial probability of k or more successes, for p up to k/n, where its terms only shrink.
func atLeast(n, k int, p float64) float64 {
	logTerm := logFactorial(n) - logFactorial(k) - logFactorial(n-k) + float64(k)*math.Log(p)
	if k < n {
		logTerm += float64(n-k) * math.Log1p(-p)
	}
	term := math.Exp(logTerm)
	total := term
	for i := k; i < n && term > total*1e-17; i++ {
		term *= float64(n-i) / float64(i+1) * p / (1 - p)
		total += term
	}
	return total
}

func logFactorial(n int) float64 {
	value, _ := math.Lgamma(float64(n + 1))
	return value
}
