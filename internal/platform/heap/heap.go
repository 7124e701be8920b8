// Package heap paces the garbage collector for a program whose live data may be a few megabytes, or a gigabyte.
package heap

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync"
)

const (
	leastRoom = 48 << 20
	// usualHeap keeps the whole program under 500 MB for as long as its live data allows.
	usualHeap = 360 << 20
)

// room is how far the heap may grow before it is collected. Go's rule, as much again, collects a small heap all the
// time, and doubles a large one.
func room(live uint64) uint64 {
	return max(leastRoom, min(2*live, usualHeap-min(live, usualHeap)), live/3)
}

// Pace sets the collector after each collection from now on, by what is then live. A GOGC that the user has set stands.
var Pace = sync.OnceFunc(func() {
	if os.Getenv("GOGC") == "" {
		pace(struct{}{})
	}
})

func pace(struct{}) {
	sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(sample)
	const smallest = 4 << 20 // the runtime takes a smaller heap for this
	live := max(sample[0].Value.Uint64(), smallest)
	debug.SetGCPercent(int(100 * room(live) / live))
	runtime.AddCleanup(new(*byte), pace, struct{}{}) // the next collection finds it unused
}
