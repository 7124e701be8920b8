package columns

// HoldsRejects reports whether the table is the rejected rows of an earlier import.
func (f *Frame) HoldsRejects() bool { return f.reasons >= 0 }
