// Site builds the static site into dist/. Run it from the top of the checkout, through build.sh.
package main

import (
	"flag"
	"fmt"
	"net/http"
	"os"
	"strings"

	"spanfact/web/loopback"
)

func main() {
	serve := flag.Bool("serve", false, "serve dist/ on the loopback address after building")
	zipped := flag.String("zip", "", "also write the site to this archive")
	dev := flag.String("dev", "", "bring the parts and lessons that the arguments name up to date in this `folder`")
	flag.Parse()
	if !engineKnowsLessons() {
		os.Exit(regenerateAndRerun())
	}
	if *dev != "" {
		if err := update(*dev, flag.Args()); err != nil {
			fmt.Fprintln(os.Stderr, err)
			os.Exit(1)
		}
		return
	}
	address := os.Getenv("SPANFACT_ADDRESS")
	if address != "" {
		address = strings.TrimSuffix(address, "/") + "/"
	}
	err := build("dist", address)
	if err == nil && *zipped != "" {
		err = archive("dist", *zipped)
	}
	if err == nil && *serve {
		err = loopback.Serve(http.FileServer(http.Dir("dist")))
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "site:", err)
		os.Exit(1)
	}
}
