// Package heap paces the garbage collector for a program whose live data may be a few megabytes, or a gigabyte.
package heap

import (
	"os"
	"runtime/debug"
	"runtime/metrics"
	"sync"
)

const (
	leastRoom = 48 << 20
	usualRoom = 128 << 20
)

// room is how far the heap may grow before it is collected. Go's rule, as much again, collects a small heap all the
// time, and doubles a large one.
func room(live uint64) uint64 { return max(leastRoom, min(live, usualRoom), live/4) }

var pace struct {
	sync.Mutex
	percent int
}

// Pace sets the collector by what was live at its last collection. Call it now and then. A GOGC that the user has set stands.
func Pace() {
	if os.Getenv("GOGC") != "" {
		return
	}
	pace.Lock()
	defer pace.Unlock()
	sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(sample)
	const smallest = 4 << 20 // the runtime takes a smaller heap for this
	live := max(sample[0].Value.Uint64(), smallest)
	if percent := int(100 * room(live) / live); percent != pace.percent {
		pace.percent = percent
		debug.SetGCPercent(percent)
	}
}
