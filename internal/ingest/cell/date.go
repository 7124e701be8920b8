package cell

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
	"time"

	"slareport/internal/civil"
)

// Order is the order of day, month and year in a date that is all figures and does not begin with a full year.
type Order string

// The orders. The zero value is unknown.
const (
	DMY Order = "dmy"
	MDY Order = "mdy"
	YMD Order = "ymd"
)

// ParseOrder reads the value of --date-order.
func ParseOrder(s string) (Order, error) {
	switch order := Order(strings.ToLower(s)); order {
	case "", DMY, MDY, YMD:
		return order, nil
	}
	return "", fmt.Errorf("%q is not a date order; use dmy, mdy or ymd", s)
}

// ErrOrder is what a date such as 03/04/2025 gives until the order is known.
const ErrOrder Doubt = "could be day first or month first, and no date in the file settles which; use --date-order dmy or --date-order mdy"

// OrderShown gives the one order that s can be read in, if there is only one.
func OrderShown(s string) Order {
	if _, err := ParseStamp(s, Dialect{}); !errors.Is(err, ErrOrder) {
		return ""
	}
	_, dayFirst := ParseStamp(s, Dialect{Order: DMY})
	_, monthFirst := ParseStamp(s, Dialect{Order: MDY})
	switch {
	case dayFirst == nil && monthFirst != nil:
		return DMY
	case dayFirst != nil && monthFirst == nil:
		return MDY
	}
	return ""
}

var months = func() map[string]int {
	m := map[string]int{}
	for i, names := range []string{
		"january,jan,enero,ene,janeiro,janvier,janv,januar,gennaio,gen", "february,feb,febrero,fevereiro,fev,fevrier,fevr,februar,febbraio",
		"march,mar,marzo,marco,mars,marz,mrz", "april,apr,abril,abr,avril,avr,aprile", "may,mayo,maio,mai,maggio,mag",
		"june,jun,junio,junho,juin,juni,giugno,giu", "july,jul,julio,julho,juillet,juil,juli,luglio,lug", "august,aug,agosto,ago,aout",
		"september,sep,sept,septiembre,setiembre,setembro,set,septembre,settembre", "october,oct,octubre,outubro,out,octobre,oktober,okt,ottobre,ott",
		"november,nov,noviembre,novembro,novembre", "december,dec,diciembre,dic,dezembro,dez,decembre,dezember,dicembre",
	} {
		for name := range set(names) {
			m[name] = i + 1
		}
	}
	return m
}()

var (
	fillers = set(`de,del,of,at,a,las,la,as,the,st,nd,rd,th,feira,
		monday,mon,tuesday,tue,tues,wednesday,wed,thursday,thu,thur,thurs,friday,fri,saturday,sat,sunday,sun,
		lunes,lun,martes,miercoles,mie,jueves,jue,viernes,vie,sabado,sab,domingo,dom,
		segunda,seg,terca,ter,quarta,qua,quinta,qui,sexta,sex,
		le,lundi,mardi,mercredi,jeudi,vendredi,samedi,dimanche,um,montag,dienstag,mittwoch,donnerstag,freitag,samstag,sonntag,
		alle,ore,lunedi,martedi,mercoledi,giovedi,venerdi,sabato,domenica,年,月,日`)
	dateToken = regexp.MustCompile(`\d+|[a-z]+|[^-/.,_ @°']`)
)

func (s *Stamp) readDate(date string, order Order) error {
	var figures []string
	month, monthAt := 0, 0
	for i, token := range dateToken.FindAllString(date, 16) {
		switch {
		case isDigit(token[0]):
			figures = append(figures, token)
		case months[token] != 0 && (month == 0 || i > 0 && monthAt == 0 && month == 3): // "mar" is also Spanish for Tuesday
			month, monthAt = months[token], len(figures)
		case !fillers[token]:
			return errTime
		}
	}
	if month == 0 && len(figures) == 1 && len(figures[0]) == 8 && compactPattern.MatchString(figures[0]) {
		figures = []string{figures[0][:4], figures[0][4:6], figures[0][6:]}
	}
	if month != 0 && len(figures) == 1 && len(figures[0]) <= 2 {
		return errors.New("has no year")
	}
	if month != 0 && len(figures) == 2 {
		day, year := figures[0], figures[1]
		if len(day) == 4 || order == YMD && monthAt == 1 && len(year) != 4 {
			day, year = year, day
		}
		return s.setDate(fullYear(year), month, atoi(day))
	}
	if len(figures) != 3 || month != 0 && (month != 3 || monthAt != 0) {
		return errTime
	}
	return s.setFigures([3]string(figures), order)
}

func (s *Stamp) setFigures(figures [3]string, order Order) error {
	if len(figures[1]) > 2 {
		return errTime
	}
	a, b, c := atoi(figures[0]), atoi(figures[1]), atoi(figures[2])
	if len(figures[0]) == 4 {
		return s.setDate(a, b, c)
	}
	year := fullYear(figures[2])
	if year < 0 || len(figures[0]) > 2 {
		return errTime
	}
	s.ShortYear = len(figures[2]) == 2
	switch {
	case order == YMD && s.ShortYear:
		return s.setDate(fullYear(figures[0]), b, c)
	case order == MDY:
		return inOrder(s.setDate(year, a, b), "month")
	case order == DMY, a == b, a > 12 && b > 12:
		return inOrder(s.setDate(year, b, a), "day")
	}
	return ErrOrder
}

func inOrder(err error, first string) error {
	if err != nil {
		return fmt.Errorf("%w, read with the %s first", err, first)
	}
	return nil
}

func fullYear(figures string) int {
	year := atoi(figures)
	switch {
	case len(figures) == 4:
		return year
	case len(figures) != 2:
		return -1
	case year < 70:
		return 2000 + year
	}
	return 1900 + year
}

var daysInMonth = [...]int{31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31}

func (s *Stamp) setDate(year, month, day int) error {
	leap := year%4 == 0 && (year%100 != 0 || year%400 == 0)
	switch {
	case year < 0 || month < 0 || day < 0:
		return errTime
	case month < 1 || month > 12:
		return fmt.Errorf("has no month %d", month)
	case day < 1 || day > daysInMonth[month-1] || month == 2 && day == 29 && !leap:
		return fmt.Errorf("has no day %d in %s %d", day, time.Month(month), year)
	}
	s.Date, s.HasDate = civil.NewDate(year, time.Month(month), day), true
	return nil
}
