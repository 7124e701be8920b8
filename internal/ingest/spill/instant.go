package spill

import (
	"encoding/binary"

	"slareport/internal/model"
)

// AppendInstant writes 8 bytes that sort as instants do.
func AppendInstant(b []byte, at model.Instant) []byte {
	return binary.BigEndian.AppendUint64(b, uint64(at)^1<<63)
}

// InstantAt reads what AppendInstant wrote.
func InstantAt(b []byte) model.Instant { return model.Instant(binary.BigEndian.Uint64(b) ^ 1<<63) }
