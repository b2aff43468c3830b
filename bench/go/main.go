// Usage: main REPEATS < LIST
//
// What driver.c does, with go/parser in its fastest mode that builds the whole tree, on one thread.
package main

import (
	"bufio"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"log"
	"os"
	"runtime"
	"strconv"
	"syscall"
	"time"
)

const rounds = 3

type input struct {
	path string
	text []byte
}

// A tally is kept as in gramc.c. It stays near the root, so that the time is that of parsing.
type tally struct{ declarations, bodies, statements int }

func (t *tally) add(file *ast.File) {
	t.declarations += len(file.Decls)
	for _, declaration := range file.Decls {
		if function, ok := declaration.(*ast.FuncDecl); ok && function.Body != nil {
			t.bodies++
			for _, statement := range function.Body.List {
				if _, isEmpty := statement.(*ast.EmptyStmt); !isEmpty {
					t.statements++
				}
			}
		}
	}
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func load() (inputs []input, size int) {
	lines := bufio.NewScanner(os.Stdin)
	for lines.Scan() {
		text, err := os.ReadFile(lines.Text())
		check(err)
		inputs = append(inputs, input{lines.Text(), text})
		size += len(text)
	}
	check(lines.Err())
	return inputs, size
}

func cpuTime() time.Duration {
	var usage syscall.Rusage
	check(syscall.Getrusage(syscall.RUSAGE_SELF, &usage))
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}

func timeRound(inputs []input, repeats int) (time.Duration, tally) {
	var found tally
	start := cpuTime()
	for repeat := 0; repeat < repeats; repeat++ {
		for _, each := range inputs {
			file, err := parser.ParseFile(token.NewFileSet(), each.path, each.text, parser.SkipObjectResolution)
			check(err)
			found.add(file)
		}
	}
	return cpuTime() - start, found
}

func main() {
	log.SetFlags(0)
	runtime.GOMAXPROCS(1)
	if len(os.Args) != 2 {
		log.Fatal("usage: main REPEATS < LIST")
	}
	repeats, err := strconv.Atoi(os.Args[1])
	check(err)
	inputs, size := load()
	best, found := timeRound(inputs, repeats)
	for round := 1; round < rounds; round++ {
		if took, _ := timeRound(inputs, repeats); took < best {
			best = took
		}
	}
	fmt.Printf("%.6f %d %d/%d/%d\n", best.Seconds(), size*repeats, found.declarations, found.bodies, found.statements)
}
