package job

import (
	"errors"
	"fmt"
	"time"

	"slareport/internal/compliance"
	"slareport/internal/platform/metrics"
	"slareport/internal/run"
)

// Measure writes the metrics file, if the job has one, however the routine ended. outcome is nil if there is no report.
// It gives back the routine's failure, joined with its own.
func (j *Job) Measure(started time.Time, outcome *run.Outcome, failure error) error {
	if j.MetricsFile == "" {
		return failure
	}
	measured := metrics.Run{Job: j.Name, Finished: time.Now(), Duration: time.Since(started), Success: failure == nil}
	if outcome != nil {
		counts := outcome.Counts
		measured.Figures = &metrics.Figures{Results: map[string]int{}, Breaches: counts.Breaches(), FailedWindows: counts.FailedWindows}
		for status, n := range counts.ByStatus {
			measured.Figures.Results[compliance.Status(status).String()] = n
		}
	}
	err := metrics.Write(j.MetricsFile, measured)
	if err != nil && failure == nil {
		return DeliveryError{fmt.Errorf("the report's files were written, but the metrics were not: %w", err)}
	}
	return errors.Join(failure, err)
}
