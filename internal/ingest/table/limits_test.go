package table

import (
	"archive/zip"
	"bytes"
	"encoding/binary"
	"slices"
	"strings"
	"testing"
)

func TestALargeWorkbookIsRefusedUnread(t *testing.T) {
	var ods bytes.Buffer
	z := zip.NewWriter(&ods)
	_, _ = z.CreateRaw(&zip.FileHeader{Name: "content.xml", UncompressedSize64: MaxUnzippedBytes + 1})
	_ = z.Close()
	if _, err := readAll(ods.Bytes(), Options{}); err == nil || !strings.Contains(err.Error(), "limit of 1 GiB") {
		t.Errorf(".ods: %v", err)
	}
	xls := Bytes("test", sample(t, "cells.xls"))
	xls.size = MaxXLSBytes + 1
	if _, err := xls.Sheets(Options{}); err == nil || !strings.Contains(err.Error(), "limit of 256 MiB") {
		t.Errorf(".xls: %v", err)
	}
}

// Each word of the container's header, the start of its table of sectors and its directory is spoilt in turn.
func TestADamagedXLSIsReadWholeOrRefused(t *testing.T) {
	const sector, directoryAt = 512, 48
	whole := sample(t, "cells.xls")
	stream, err := workbookStream(Bytes("test", whole))
	if err != nil {
		t.Fatal(err)
	}
	directory := sector * (1 + int(binary.LittleEndian.Uint32(whole[directoryAt:])))
	for _, span := range [][2]int{{24, 84}, {sector, sector + 32}, {directory, directory + 256}} {
		for at := span[0]; at < span[1]; at += 4 {
			for _, word := range []uint32{0, 1, 0x7fffffff, 0xfffffffe} {
				data := slices.Clone(whole)
				binary.LittleEndian.PutUint32(data[at:], word)
				got, err := workbookStream(Bytes("test", data))
				if err != nil || bytes.HasPrefix(got, stream) {
					continue
				}
				if _, err := readAll(data, Options{}); err == nil {
					t.Errorf("%#x at byte %d changed the workbook in silence", word, at)
				}
			}
		}
	}
}
