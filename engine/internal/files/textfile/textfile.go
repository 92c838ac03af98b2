// Package textfile reads text as people really save it. Every reader of files starts here.
package textfile

import (
	"bytes"
	"errors"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

var errArchive = errors.New(
	"this is an archive, a workbook or an office document; unpack it, or save it as text or CSV",
)

// Decode returns a file as UTF-8 with plain newlines and no byte-order mark. It recognises UTF-16 with or without a
// mark, and UTF-32 with one. It reads anything else that is not UTF-8 as Windows-1252, and then guessed is true.
func Decode(data []byte) (text string, guessed bool, err error) {
	var from encoding.Encoding
	has := func(prefix string) bool { return bytes.HasPrefix(data, []byte(prefix)) }
	switch {
	case has("\xff\xfe\x00\x00"), has("\x00\x00\xfe\xff"):
		from = utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case has("\xff\xfe"), has("\xfe\xff"), len(data) > 1 && data[0] != 0 && data[1] == 0:
		from = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case len(data) > 1 && data[0] == 0 && data[1] != 0:
		from = unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case has("PK\x03\x04"), has("\x1f\x8b"), has("\xd0\xcf\x11\xe0"): // zip, gzip, and older Office files
		return "", false, errArchive
	case !utf8.Valid(data):
		from, guessed = charmap.Windows1252, true
	}
	if from != nil {
		data, err = from.NewDecoder().Bytes(data)
		if err != nil {
			return "", false, err
		}
	}
	data = bytes.TrimRight(data, "\x00\x1a")
	if bytes.IndexByte(data, 0) >= 0 {
		return "", false, errors.New("this is not a text file")
	}
	return tidy.Replace(string(data)), guessed, nil
}

var tidy = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\ufeff", "")
