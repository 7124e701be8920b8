package config

import (
	"errors"

	"slareport/internal/civil"
	"slareport/internal/usertext"
)

type calendar struct {
	Timezone string   `toml:"timezone,omitempty"` // default: the report's
	Hours    []string `toml:"hours"`
	Holidays []moment `toml:"holidays,omitempty"`
}

func (c *Config) readCalendars() error {
	c.Calendars = map[string]*civil.Calendar{}
	return each("calendars", c.settings.Calendars, func(name string, in calendar) (err error) {
		out := &civil.Calendar{Zone: c.Zone, Hours: make([]civil.Hours, len(in.Hours)), Holidays: make([]civil.Date, len(in.Holidays))}
		c.Calendars[usertext.Key(name)] = out
		if in.Timezone != "" {
			if out.Zone, err = civil.LoadZone(in.Timezone); err != nil {
				return err
			}
		}
		if len(in.Hours) == 0 {
			return errors.New(`it has no hours; add some like hours = ["Mon-Fri 08:00-18:00"]`)
		}
		for i, hours := range in.Hours {
			if out.Hours[i], err = civil.ParseHours(hours); err != nil {
				return err
			}
		}
		for i, holiday := range in.Holidays {
			if out.Holidays[i], err = dateOf(holiday); err != nil {
				return within("holidays", err)
			}
		}
		return nil
	})
}
