package migrations

import (
	"crypto/sha256"
	"fmt"
	"testing"
)

// A database that has had a migration never gets it again, so a change to one would split the schemas in use.
// Add a migration here when it is released.
var released = map[string]string{
	"00001_revisions.sql": "4048b13fc8a1a78bd683502068f7a7cdf9348e694b379cca48841f0cf29e0865",
	"00002_network.sql":   "cfb3b51aa4839c8621a1f34a5674ec6825762943a5b3f8e8a768a4af44ebc6ec",
	"00003_feeds.sql":     "3135af02622ee0fb66bd43a1f74800fa309e500ff42da721294d280231b06a3e",
	"00004_runs.sql":      "f5dae994b6bf94f514b5ca0bebef14f9d0d73693741f6fec58d387b632bc2706",
}

func TestReleasedMigrationsAreNeverEdited(t *testing.T) {
	for name, want := range released {
		content, err := Files.ReadFile(name)
		if err != nil || fmt.Sprintf("%x", sha256.Sum256(content)) != want {
			t.Errorf("%s was edited or removed; put the change in a new migration", name)
		}
	}
}
