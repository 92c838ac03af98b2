// Package loopback serves pages to this machine alone.
package loopback

import (
	"fmt"
	"net"
	"net/http"
	"time"
)

// Serve prints its address, and answers requests until it fails.
func Serve(handler http.Handler) error {
	listener, err := net.Listen("tcp", "127.0.0.1:8080")
	if err != nil { // the usual port is taken, so any free port will do
		listener, err = net.Listen("tcp", "127.0.0.1:0")
	}
	if err != nil {
		return err
	}
	fmt.Printf("Serving http://%s/ (Ctrl-C stops)\n", listener.Addr())
	server := http.Server{Handler: handler, ReadHeaderTimeout: 10 * time.Second}
	return server.Serve(listener)
}
