package embedded

import (
	"os"
	"strings"
	"sync"
)

var hiding sync.Mutex

// HideEnvironment removes the PG* variables until restore is called. Read the server's URL in between: they are meant for
// another database, and pgx has no way to ignore them. They come back because a command may use that other database too.
func HideEnvironment() (restore func()) {
	hiding.Lock()
	hidden := map[string]string{}
	for _, variable := range os.Environ() {
		name, value, _ := strings.Cut(variable, "=")
		if strings.HasPrefix(strings.ToUpper(name), "PG") {
			hidden[name] = value
			_ = os.Unsetenv(name) // the name came from the environment, so it is valid
		}
	}
	return func() {
		for name, value := range hidden {
			_ = os.Setenv(name, value)
		}
		hiding.Unlock()
	}
}
