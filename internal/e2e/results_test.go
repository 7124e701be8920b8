package e2e

import (
	"encoding/json"
	"testing"
)

// figureSet is a result's window or period. A figure that is null is nil.
type figureSet struct {
	From, To        string
	Complete        bool
	ObservedS       int64 `json:"observed_s"`
	SuspendedS      int64 `json:"suspended_s"`
	UnobservedS     int64 `json:"unobserved_s"`
	UnavailableS    int64 `json:"unavailable_s"`
	Outages         int64
	LongestS        int64    `json:"longest_s"`
	TotalH          float64  `json:"total_h"`
	PartialH        float64  `json:"partial_h"`
	AR              *float64 `json:"ar"`
	Inaccessibility *float64
	OI              *float64 `json:"oi"`
	MoH             *float64 `json:"mo_h"`
	MTTRH           *float64 `json:"mttr_h"`
}

// verdict is a result of results.json, as far as the expected results of the cases have it too.
type verdict struct {
	Element, Side, Objective, Status string
	AssignedFrom                     string `json:"assigned_from"`
	AssignedTo                       string `json:"assigned_to"`
	Window, Period                   figureSet
	Sliding                          *struct {
		Windows, Failed int
		WorstAR         *float64 `json:"worst_ar"`
	}
	Credit *struct {
		Percent float64
		Amount  *string
	}
}

type fullResult struct {
	verdict
	Direction, Reason string
	AtRisk            bool `json:"at_risk"`
	Chronic           bool
	Checks            []struct {
		Measure       string
		Limit         float64
		Met, Breached bool
		Budget        struct{ Allowed, Spent, Left float64 }
	}
	Path struct {
		OwnS    int64 `json:"own_s"`
		SavedS  int64 `json:"saved_s"`
		Members []struct {
			Element string
			DownS   int64 `json:"down_s"`
			CausedS int64 `json:"caused_s"`
		}
	}
}

type resultsFile struct {
	Results []fullResult
	Notes   []struct{ Code, Element, Text string }
}

func decodeJSON[T any](t *testing.T, content string) (value T) {
	t.Helper()
	if err := json.Unmarshal([]byte(content), &value); err != nil {
		t.Fatalf("%v in %s", err, content)
	}
	return value
}

// results runs a report for its results.json.
func (s *site) results(args ...string) resultsFile {
	s.t.Helper()
	s.report(append([]string{"run", "--format", "json", "--out", "out"}, args...)...)
	return decodeJSON[resultsFile](s.t, s.read("out/results.json"))
}

// load imports a file with the given content.
func (s *site) load(kind, content string) {
	s.t.Helper()
	s.write(kind+".csv", content)
	s.report("import", kind, kind+".csv")
}
