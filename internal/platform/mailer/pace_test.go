package mailer

import (
	"context"
	"errors"
	"slices"
	"testing"
	"testing/synctest"
	"time"
)

// attemptTimes persists with a mail that gets these answers, the last for ever, and gives the second of each attempt.
func attemptTimes(ctx context.Context, s *Sender, answers ...error) (seconds []int, err error) {
	start := time.Now()
	err = s.Persist(ctx, func() error {
		seconds = append(seconds, int(time.Since(start).Seconds()))
		s.takeSlot()
		return answers[min(len(seconds), len(answers))-1]
	})
	return seconds, err
}

func TestPausesAndRates(t *testing.T) {
	busy, refused := &failure{temporary: true}, &failure{}
	type mail struct {
		answers []error
		want    []int
	}
	for name, c := range map[string]struct {
		settings Settings
		mails    []mail
	}{
		"pauses double":            {Settings{RetryFor: time.Minute}, []mail{{[]error{busy, busy, busy, nil}, []int{0, 1, 3, 7}}}},
		"a refusal is not retried": {Settings{RetryFor: time.Minute}, []mail{{[]error{refused}, []int{0}}}},
		"a server that stays busy is waited for once": {Settings{RetryFor: 10 * time.Second}, []mail{
			{[]error{busy}, []int{0, 1, 3, 7, 10}}, {[]error{busy}, []int{0}}, {[]error{nil}, []int{0}}, {[]error{busy, nil}, []int{0, 1}},
		}},
		"30 a minute": {Settings{PerMinute: 30, RetryFor: time.Minute}, []mail{{[]error{nil}, []int{0}}, {[]error{busy, nil}, []int{2, 4}}}},
	} {
		synctest.Test(t, func(t *testing.T) {
			s := NewSender(c.settings, func(string) {})
			for i, m := range c.mails {
				got, err := attemptTimes(t.Context(), s, m.answers...)
				if !slices.Equal(got, m.want) || !errors.Is(err, m.answers[len(m.answers)-1]) {
					t.Errorf("%s, mail %d: tried at %v s and got %v; want %v", name, i+1, got, err, m.want)
				}
			}
		})
	}
}

func TestASignalEndsAPause(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		ctx, cancel := context.WithCancel(t.Context())
		s := NewSender(Settings{RetryFor: time.Hour}, func(string) { cancel() })
		if got, err := attemptTimes(ctx, s, &failure{temporary: true}); len(got) != 1 || !errors.Is(err, context.Canceled) {
			t.Errorf("tried at %v s and got %v", got, err)
		}
	})
}
