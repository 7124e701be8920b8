package e2e

import (
	"io"
	"net"
	"net/url"
	"sync"
	"sync/atomic"
	"testing"
)

// proxy stands between a program and the site's database, and counts the bytes that pass either way.
type proxy struct {
	url    string
	passed atomic.Int64
	cutAt  int64
	trip   func() // called once, in place of cutting, if set
	once   sync.Once
}

// newProxy drops every connection once cutAt bytes have passed, or calls trip at that point.
func (s *site) newProxy(cutAt int64, trip func()) *proxy {
	s.t.Helper()
	target, err := url.Parse(s.url)
	if err != nil {
		s.t.Fatal(err)
	}
	listener := listen(s.t)
	server := target.Host
	target.Host = listener.Addr().String()
	p := &proxy{url: target.String(), cutAt: cutAt, trip: trip}
	go func() {
		for {
			client, err := listener.Accept()
			if err != nil {
				return
			}
			backend, err := net.Dial("tcp", server)
			if err != nil {
				client.Close()
				continue
			}
			go p.pass(client, backend)
			go p.pass(backend, client)
		}
	}()
	return p
}

func listen(t *testing.T) net.Listener {
	t.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { listener.Close() })
	return listener
}

func (p *proxy) pass(to io.WriteCloser, from io.ReadCloser) {
	defer to.Close()
	defer from.Close()
	for buffer := make([]byte, 4096); ; {
		n, err := from.Read(buffer)
		if p.passed.Add(int64(n)) > p.cutAt {
			if p.trip == nil {
				return
			}
			p.once.Do(p.trip)
		}
		if _, failed := to.Write(buffer[:n]); err != nil || failed != nil {
			return
		}
	}
}
