package ingest

import (
	"cmp"
	"slices"

	"slareport/internal/ingest/table"
	"slareport/internal/model"
)

// fileOrder puts one command's files in the order in which they were exported: by their latest start, and then as given.
type fileOrder struct {
	inputs  []*table.Input
	latest  []model.Instant
	current int // the file that is being read
}

func newFileOrder(inputs []*table.Input) fileOrder {
	return fileOrder{inputs: inputs, latest: make([]model.Instant, len(inputs))}
}

func (o *fileOrder) enter(in *table.Input) {
	if o.inputs[o.current] != in {
		o.current = slices.Index(o.inputs, in)
	}
}

func (o *fileOrder) saw(start model.Instant) { o.latest[o.current] = max(o.latest[o.current], start) }

// turns gives each file's place in the order.
func (o *fileOrder) turns() []int {
	files, turns := make([]int, len(o.inputs)), make([]int, len(o.inputs))
	for i := range files {
		files[i] = i
	}
	slices.SortStableFunc(files, func(a, b int) int { return cmp.Compare(o.latest[a], o.latest[b]) })
	for turn, file := range files {
		turns[file] = turn
	}
	return turns
}
