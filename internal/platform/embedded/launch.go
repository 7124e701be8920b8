package embedded

import (
	"context"
	"errors"
	"fmt"
	"net"
	"runtime"
	"strings"
	"time"
)

var errServerGone = errors.New("the server stopped")

// ensureRunning returns the address of a server that accepts connections. The caller has the control lock.
func ensureRunning(ctx context.Context, f folder, opts Options) (address, error) {
	addr, err := awaitReady(ctx, f, opts)
	if !errors.Is(err, errServerGone) {
		return addr, err
	}

	major, err := clusterMajor(f)
	if err != nil {
		return address{}, err
	}
	bin, err := findBinaries(ctx, f, major, opts)
	if err != nil {
		return address{}, err
	}
	if major == 0 {
		if !opts.Throwaway {
			opts.logf("Creating a PostgreSQL %d database in %s", bin.major, f.dir)
		}
		if err := createCluster(ctx, f, bin, opts.Throwaway); err != nil {
			return address{}, err
		}
	}

	const attempts = 5 // another program may take the free port before the server does
	for attempt := 1; ; attempt++ {
		port := 0
		if opts.TCP || runtime.GOOS == "windows" {
			if port, err = freePort(ctx); err != nil {
				return address{}, err
			}
		}
		if err := startServer(ctx, f, bin, settings(opts.Throwaway, port), opts.Throwaway); err != nil {
			return address{}, fmt.Errorf("cannot start PostgreSQL %d in %s: %w", bin.major, f.dir, err)
		}
		addr, err := awaitReady(ctx, f, opts)
		if !errors.Is(err, errServerGone) {
			return addr, err
		}
		if tail := f.logTail(); attempt == attempts || !strings.Contains(tail, "could not create any TCP/IP sockets") {
			return address{}, fmt.Errorf("PostgreSQL %d did not start; the end of %s:\n%s", bin.major, f.path(logName), tail)
		}
	}
}

// awaitReady waits until the server answers, or returns errServerGone once none of its processes is left.
func awaitReady(ctx context.Context, f folder, opts Options) (address, error) {
	const patience = 3 * time.Second
	slow := time.After(patience)
	last := errors.New("the server has not said that it is ready")
	for {
		running, err := serverRunning(f)
		if err != nil {
			return address{}, err
		}
		if !running {
			return address{}, errServerGone
		}
		if state := readPIDFile(f); state.ready {
			addr, err := connect(ctx, f, state)
			if !errors.Is(err, errNotAnswering) {
				return addr, err
			}
			if ctx.Err() == nil { // or else the attempt was only cut short
				last = err
			}
		}
		select {
		case <-slow:
			opts.logf("Waiting for PostgreSQL to start or recover; its log is %s", f.path(logName))
		default:
		}
		if err := pause(ctx); err != nil {
			return address{}, fmt.Errorf("waiting for the server in %s: %w; %w; the end of %s:\n%s", f.dir, err, last, f.path(logName), f.logTail())
		}
	}
}

// stopServer asks for a fast, clean shutdown and waits for the last process to end.
func stopServer(ctx context.Context, f folder) error {
	asked := false
	for {
		if running, err := serverRunning(f); !running {
			return err
		}
		// A server that has only just been launched has no pid file yet.
		asked = asked || requestShutdown(f)
		if pause(ctx) != nil {
			return fmt.Errorf("the server in %s has not stopped yet; the next command will stop it", f.dir)
		}
	}
}

func freePort(ctx context.Context) (int, error) {
	l, err := new(net.ListenConfig).Listen(ctx, "tcp", loopback+":0")
	if err != nil {
		return 0, fmt.Errorf("no free port on %s: %w", loopback, err)
	}
	return l.Addr().(*net.TCPAddr).Port, l.Close()
}
