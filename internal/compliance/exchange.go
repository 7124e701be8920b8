package compliance

import (
	"cmp"
	"math/big"
	"slices"

	"slareport/internal/model"
	"slareport/internal/objectives"
	"slareport/internal/objectives/e550"
)

// exchange sorts a window's faults by the share that they lost. A fault whose share changes is one fault of each.
func (s *side) exchange(o *objectives.Objective, w window, f *Figures, e *model.Element) *Exchange {
	type mode struct {
		loss    model.Share
		faults  int64
		seconds model.Seconds
	}
	var modes []mode // in falling order of loss
	var lastLoss model.Share
	lastEnd := w.From
	line := s.Line.Touching(w.Span)
	for i := range line {
		loss, seconds := line[i].PartialLoss(), s.Running(&line[i], w.Span)
		if line[i].Down {
			loss = model.Total
		}
		if loss == 0 || seconds == 0 {
			continue
		}
		at, known := slices.BinarySearchFunc(modes, loss, func(m mode, loss model.Share) int { return cmp.Compare(loss, m.loss) })
		if !known {
			modes = slices.Insert(modes, at, mode{loss: loss})
		}
		if gap := s.Over(model.Span{From: lastEnd, To: line[i].From}); loss != lastLoss || gap.Scheduled > gap.Stopped {
			modes[at].faults++
		}
		modes[at].seconds += seconds
		lastLoss, lastEnd = loss, line[i].To
	}
	x := &Exchange{Modes: make([]FaultMode, len(modes))}
	for i, m := range modes {
		lost := int64(m.seconds) * int64(m.loss)
		x.Modes[i] = FaultMode{
			Loss: m.loss, Faults: m.faults, MeanH: model.Ratio{Num: int64(m.seconds), Den: m.faults * hour},
			EquivalentH: model.Ratio{Num: lost, Den: hour * million}, Inaccessibility: model.Ratio{Num: lost, Den: int64(f.Observed) * million},
		}
	}
	if e.DesignLoad.Valid && f.Observed > 0 {
		x.Recovery = recovery(o, x.Modes, e)
	}
	return x
}

func recovery(o *objectives.Objective, modes []FaultMode, e *model.Element) *Recovery {
	total, partial := new(big.Rat), new(big.Rat)
	for _, m := range modes {
		hours := big.NewRat(m.MeanH.Num, hour)
		adjusted, err := e550.RecoveryAdjusted(big.NewRat(int64(m.Loss), million), hours, e.DesignLoad.Decimal.Rat())
		switch {
		case err != nil:
			return nil // the database holds no design load outside (0, 1)
		case m.Loss == model.Total:
			total.Add(total, adjusted)
		default:
			partial.Add(partial, adjusted)
		}
	}
	r := &Recovery{
		DesignLoad: e.DesignLoad.Decimal,
		TotalMet:   total.Cmp(o.Limit(objectives.TotalH).Value) <= 0, PartialMet: partial.Cmp(o.Limit(objectives.PartialH).Value) <= 0,
	}
	r.TotalH, _ = total.Float64()
	r.PartialH, _ = partial.Float64()
	return r
}
