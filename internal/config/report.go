package config

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/shopspring/decimal"

	"slareport/internal/model"
)

// Report is the [report] table.
type Report struct {
	// Font and FontBold are TrueType files for scripts that the built-in font lacks. Find them with Resolve.
	Font, FontBold string
	// AtRisk is the share of a budget from which an element is at risk. Default 80%.
	AtRisk float64
	// OpenAfter is how long an outage may stay open without a note. Default 24 hours.
	OpenAfter model.Seconds
	// SilentAfter is how long the feed may be silent, at either end of the windows, without a note. Default 30 days.
	SilentAfter model.Seconds
	// SelfHealing is the length under which an outage is one of the short_outages. Default 5 minutes.
	SelfHealing model.Seconds
	// AdjustMonths is how many months before its own period an issue looks for amounts to adjust. Default 12.
	AdjustMonths int
}

type reportSettings struct {
	Font          string    `toml:"font,omitempty"`
	FontBold      string    `toml:"font_bold,omitempty"`
	AtRiskPercent number    `toml:"at_risk_percent"`
	OpenAfter     duration  `toml:"open_after"`
	SilentAfter   duration  `toml:"silent_after"`
	SelfHealing   *duration `toml:"self_healing,omitempty"`
	AdjustMonths  *int      `toml:"adjust_months,omitempty"`
}

const maxAdjustMonths = 120

var defaultReport = reportSettings{
	AtRiskPercent: number{decimal.NewFromInt(80)}, OpenAfter: duration{model.Day}, SilentAfter: duration{30 * model.Day},
}

func (c *Config) readReport() error {
	in := c.settings.Report
	if in.Font == "" && in.FontBold != "" {
		return errors.New("report: font_bold needs a font")
	}
	atRisk, err := in.AtRiskPercent.percent("at_risk_percent", false)
	c.Report = Report{
		Font: in.Font, FontBold: in.FontBold, AtRisk: atRisk.Shift(-2).InexactFloat64(), OpenAfter: in.OpenAfter.value, SilentAfter: in.SilentAfter.value,
		SelfHealing: cmp.Or(in.SelfHealing, &duration{5 * model.Minute}).value, AdjustMonths: *cmp.Or(in.AdjustMonths, new(12)),
	}
	if months := c.Report.AdjustMonths; months < 0 || months > maxAdjustMonths {
		return fmt.Errorf("report: adjust_months is %d; it must be from 0 to %d", months, maxAdjustMonths)
	}
	return within("report", err)
}
