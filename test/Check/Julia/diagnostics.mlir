// RUN: jabs-opt --check -split-input-file -verify-diagnostics %s

jl.method @twice(%x) {
  // expected-error @below {{'factor' is not defined [undefined-variable]}}
  %0 = jl.get_global factor
  %1 = jl.call "*"(%0, %x)
  jl.return %1
}

// -----

// expected-note @below {{half(::Int64) is close, but argument 1 is String, not Int64}}
jl.method @half(%x: Int64) {
  jl.return %x
}
jl.toplevel {
  %0 = jl.constant "four"
  // expected-error @below {{no method matches half(::String) [no-method]}}
  %1 = jl.call half(%0)
  jl.return %1
}

// -----

jl.method @pick(%x: Int64) {
  // expected-error @below {{the condition is Int64, not Bool [non-bool-condition]}}
  jl.if %x, ^yes, ^no
^yes:
  %0 = jl.constant :size
  // expected-error @below {{Int64 has no field 'size' [invalid-builtin]}}
  %1 = jl.builtin getfield(%x, %0)
  jl.return %1
^no:
  jl.return %x
}
