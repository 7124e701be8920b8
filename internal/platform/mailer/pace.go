package mailer

import (
	"context"
	"errors"
	"fmt"
	"time"
)

const (
	firstPause   = time.Second
	longestPause = time.Minute
)

// Persist calls attempt, which should end in Send, once the rate allows it. While the server asks for a later try,
// it calls it again after pauses that double. The pauses since the last mail that went add up to RetryFor at most,
// so a server that stays busy is waited for once, and not for each mail.
func (s *Sender) Persist(ctx context.Context, attempt func() error) error {
	pause := time.Duration(0)
	for {
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(max(pause, time.Until(s.nextSlot))):
		}
		err := attempt()
		if err == nil {
			s.paused = 0
			return nil
		}
		pause = min(max(2*pause, firstPause), longestPause, s.settings.RetryFor-s.paused)
		f, known := errors.AsType[*failure](err)
		if !known || !f.temporary || pause <= 0 {
			return err
		}
		s.paused += pause
		s.log(fmt.Sprintf("%s; trying again in %s", err, pause))
	}
}

// takeSlot spaces the mails evenly. It counts from the end of one, so that no minute of the server's can hold too many.
func (s *Sender) takeSlot() {
	if s.settings.PerMinute > 0 {
		s.nextSlot = time.Now().Add(time.Minute / time.Duration(s.settings.PerMinute))
	}
}
