package ingest

import "slareport/internal/ingest/columns"

// MeasurementSchema has the fields that ReadTests reads, to check options against.
func MeasurementSchema() *columns.Schema { return measurementSchema }
