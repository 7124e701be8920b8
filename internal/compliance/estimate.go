package compliance

import (
	"slareport/internal/model"
	"slareport/internal/objectives/x137"
)

// estimate is A.2's availability from the samples in a window's scheduled service time, or nil if there is none.
func (j *Judge) estimate(w window) *Estimate {
	within := w.Clip(j.node.element.InService).Clip(model.Span{From: j.Frame.RecordsFrom, To: j.end})
	var samples []model.Sample
	for _, s := range j.samples {
		if j.hours.Within(model.Span{From: s.At, To: s.At + 1}.Clip(within)) > 0 {
			samples = append(samples, s)
		}
	}
	if len(samples) == 0 {
		return nil
	}
	e := x137.Estimate(samples)
	return &Estimate{Samples: e.Samples, Failed: e.Failed, AR: e.AR, Low: e.Low, High: e.High, Sufficient: len(e.Unmet) == 0}
}
