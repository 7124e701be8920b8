package cli

import (
	"slareport/internal/model"
	"slareport/internal/upkeep"
)

type revisionJSON struct {
	Revision model.Revision       `json:"revision"`
	MadeAt   string               `json:"made_at"`
	MadeBy   string               `json:"made_by"`
	Action   string               `json:"action"`
	Files    []fileJSON           `json:"files"`
	Rows     map[string]tallyJSON `json:"rows,omitempty"`
	Changes  []changeJSON         `json:"changes,omitempty"`
	Cut      bool                 `json:"cut,omitempty"`
}

type fileJSON struct {
	Name   string `json:"name"`
	SHA256 string `json:"sha256"`
}

type tallyJSON struct {
	Added   int `json:"added"`
	Removed int `json:"removed"`
}

type changeJSON struct {
	Table   string            `json:"table"`
	Element model.ElementID   `json:"element,omitempty"`
	Name    string            `json:"name,omitempty"`
	From    string            `json:"from,omitempty"`
	To      string            `json:"to,omitempty"`
	Old     map[string]string `json:"old"`
	New     map[string]string `json:"new"`
}

func (v historyView) documents(all []upkeep.Revision) []revisionJSON {
	documents := make([]revisionJSON, len(all))
	for i, r := range all {
		d := revisionJSON{
			Revision: r.Revision, MadeAt: v.time(model.At(r.MadeAt)), MadeBy: r.MadeBy, Action: r.Action,
			Files: []fileJSON{}, Rows: map[string]tallyJSON{}, Cut: r.Cut,
		}
		for _, f := range r.Files {
			d.Files = append(d.Files, fileJSON(f))
		}
		for _, t := range r.Tallies {
			d.Rows[t.Table] = tallyJSON{t.Added, t.Removed}
		}
		for _, c := range r.Differences {
			d.Changes = append(d.Changes, changeJSON{c.Table, c.Element, c.Name, v.time(c.Span.From), v.time(c.Span.To), v.local(c.Old), v.local(c.New)})
		}
		documents[i] = d
	}
	return documents
}
