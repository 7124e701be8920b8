// Package heap paces the garbage collector for a program whose live data may be a few megabytes, or a gigabyte.
// Go's rule, to let the heap double, collects a small one all the time and is lavish with a large one.
package heap

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync"
)

const (
	// leastRoom is how far even the smallest heap may grow before it is collected.
	leastRoom = 48 << 20
	// usualLimit keeps the whole program under 500 MB for as long as its live data allows.
	usualLimit = 425 << 20
	// largeLimit does the same for 2 GB.
	largeLimit = 1650 << 20
)

// Pace sets the collector after each collection from now on, by what is then live. A user's GOGC or GOMEMLIMIT stands.
var Pace = sync.OnceFunc(func() {
	if os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == "" {
		pace(struct{}{})
	}
})

func pace(struct{}) {
	sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(sample)
	const smallest = 4 << 20 // the runtime takes a smaller heap for this
	live := max(int64(sample[0].Value.Uint64()), smallest)
	debug.SetGCPercent(int(100 * max(leastRoom, 2*live) / live))
	// Past the usual limit the heap may double again, or collecting it would take most of the time.
	debug.SetMemoryLimit(max(usualLimit, live+live/2, min(largeLimit, 4*live-2*usualLimit)))
	runtime.AddCleanup(new(*byte), pace, struct{}{}) // the next collection finds it unused
}
