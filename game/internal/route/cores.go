package route

import (
	"runtime"
	"sync"
)

// onAllCores calls do with each number under count, and gives each core a run of neighbours. Planning is mostly
// waiting for new land, which the world makes alike in any order.
func onAllCores(count int, do func(i int)) {
	var group sync.WaitGroup
	cores := runtime.GOMAXPROCS(0)
	for core := range cores {
		group.Go(func() {
			for i := core * count / cores; i < (core+1)*count/cores; i++ {
				do(i)
			}
		})
	}
	group.Wait()
}
