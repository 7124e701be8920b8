package repo

import (
	"bytes"
	"context"
	"encoding/binary"
	"encoding/json"
	"errors"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/shopspring/decimal"

	"slareport/internal/billing"
	"slareport/internal/model"
)

const (
	itemColumns     = "side, party, element, objective, currency, kind, window_from, window_to, due, issued, causes"
	itemColumnCount = 11
)

// Billing is what a run would add to the ledger.
type Billing struct {
	// After is the last issue that the run knew of.
	After billing.IssueNumber
	Items []billing.Item
}

// StoreBilling makes the run one that can be issued. Call it after Finish.
func (w *RunWriter) StoreBilling(ctx context.Context, b *Billing) error {
	if _, err := w.tx.Exec(ctx, "insert into sla.billings values ($1, $2)", w.ID, b.After); err != nil || len(b.Items) == 0 {
		return err
	}
	rows := &itemReader{run: w.ID, items: b.Items}
	rows.pending.WriteString(copyHeader)
	_, err := w.tx.Conn().PgConn().CopyFrom(ctx, rows, "copy sla.billing_lines ("+itemColumns+", run) from stdin binary")
	return err
}

// itemReader encodes items as they are asked for, so that the server stores some while the next are made.
type itemReader struct {
	run     model.RunID
	items   []billing.Item
	pending bytes.Buffer
}

func (r *itemReader) Read(p []byte) (int, error) {
	for len(r.items) > 0 && r.pending.Len() < len(p) {
		row, err := appendItem(binary.BigEndian.AppendUint16(r.pending.AvailableBuffer(), itemColumnCount+1), &r.items[0])
		if err != nil {
			return 0, err
		}
		r.pending.Write(appendInt4(row, int32(r.run)))
		r.items = r.items[1:]
	}
	return r.pending.Read(p)
}

func appendItem(b []byte, i *billing.Item) ([]byte, error) {
	b = appendTexts(b, i.Side.String(), i.Party, string(i.Element), i.Objective, i.Currency, string(i.Kind))
	b = appendInstant(appendInstant(b, i.Window.From), i.Window.To)
	b = appendNumeric(appendNumeric(b, decimal.NewNullDecimal(i.Due)), decimal.NewNullDecimal(i.Issued))
	if i.Causes == nil {
		return appendNull(b), nil
	}
	causes, err := json.Marshal(i.Causes)
	return appendTexts(b, string(causes)), err
}

// scanItem reads itemColumns, and then any more.
func scanItem(row pgx.CollectableRow, more ...any) (i billing.Item, err error) {
	var side string
	var from, to time.Time
	var causes []byte
	fields := []any{&side, &i.Party, &i.Element, &i.Objective, &i.Currency, &i.Kind, &from, &to, &i.Due, &i.Issued, &causes}
	if err := row.Scan(append(fields, more...)...); err != nil {
		return i, err
	}
	i.Window = model.Span{From: model.At(from), To: model.At(to)}
	if side == model.Bought.String() {
		i.Side = model.Bought
	}
	if causes != nil {
		err = json.Unmarshal(causes, &i.Causes)
	}
	return i, err
}

// Billing loads a stored run's, in order. It is nil for a run that has none: a filtered one, or one of a release without a ledger.
func (s *Snapshot) Billing(ctx context.Context, run model.RunID) (*Billing, error) {
	var b Billing
	err := s.tx.QueryRow(ctx, "select after_issue from sla.billings where run = $1", run).Scan(&b.After)
	if errors.Is(err, pgx.ErrNoRows) {
		return nil, nil
	}
	if err != nil {
		return nil, err
	}
	rows, _ := s.tx.Query(ctx, "select "+itemColumns+" from sla.billing_lines where run = $1 order by "+lineOrder, run)
	b.Items, err = pgx.CollectRows(rows, func(row pgx.CollectableRow) (billing.Item, error) { return scanItem(row) })
	return &b, err
}

// lineOrder is that of billing.Line's Compare.
const lineOrder = "element, side desc, objective, window_from, window_to, party, currency"
