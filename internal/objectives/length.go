package objectives

import (
	"math/big"

	"slareport/internal/i18n/msg"
	"slareport/internal/model"
)

func inKm(l model.Length) *big.Rat { return big.NewRat(int64(l), int64(model.Kilometre)) }

func km(l model.Length) msg.Number { return msg.Num(inKm(l)) }

// routed allows for the detours that a cable makes (X.147 8.3.1).
func routed(air model.Length) model.Length {
	switch {
	case air < 1000*model.Kilometre:
		return air * 3 / 2
	case air < 1200*model.Kilometre:
		return 1500 * model.Kilometre
	}
	return air * 5 / 4
}

// cableLength is L for G.827 and X.147, or zero. The explanation is put together only if a report asks for it.
func cableLength(e *model.Element) (model.Length, func() msg.Phrase) {
	if e.AirLength == 0 || e.Medium == model.Submarine {
		return given(e.RouteLength, msg.RouteLength)
	}
	byAir := routed(e.AirLength)
	if e.RouteLength == 0 {
		return byAir, func() msg.Phrase {
			return msg.RoutedLength.With(msg.Args{"km": km(byAir), "air": km(e.AirLength)})
		}
	}
	l := min(e.RouteLength, byAir)
	return l, func() msg.Phrase {
		return msg.ShorterLength.With(msg.Args{"km": km(l), "route": km(e.RouteLength), "air": km(e.AirLength), "routed": km(byAir)})
	}
}

// radioLength is L for F.1703, or zero.
func radioLength(e *model.Element) (model.Length, func() msg.Phrase) {
	if e.RouteLength == 0 {
		return given(e.AirLength, msg.AirLength)
	}
	return given(e.RouteLength, msg.RouteLength)
}

func given(l model.Length, how msg.Key) (model.Length, func() msg.Phrase) {
	if l == 0 {
		return 0, nil
	}
	return l, func() msg.Phrase { return how.With(msg.Args{"km": km(l)}) }
}

func noLength(e *model.Element) msg.Phrase {
	if e.AirLength != 0 {
		return msg.NeedsRouteLength.Plain()
	}
	return msg.NeedsLength.Plain()
}
