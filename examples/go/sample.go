package main

import "fmt"

type Stack[T any] struct {
	items []T
}

func (s *Stack[T]) Push(item T) {
	s.items = append(s.items, item)
}

// Drain sends the items, newest first.
func Drain[T any](s *Stack[T], out chan<- T) {
	defer close(out)
	for i := len(s.items) - 1; i >= 0; i-- {
		out <- s.items[i]
	}
}

type point struct{ x, y int }

func main() {
	var stack Stack[point]
	for _, p := range []point{{1, 2}, {}, {y: 0x10}} {
		if p != (point{}) {
			stack.Push(p)
		}
	}
	out := make(chan point)
	go Drain(&stack, out)
	for p := range out {
		fmt.Printf("%v\n", p)
	}
}
