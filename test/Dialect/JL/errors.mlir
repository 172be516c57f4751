// RUN: jabs-opt --split-input-file --verify-diagnostics %s

// expected-error @+1 {{has two fields called 'x'}}
jl.struct Point fields(x, x)

// -----
// expected-error @+1 {{has a const field, but is not mutable}}
jl.struct Point fields(const x)

// -----
// expected-error @+1 {{initializes more fields than it has}}
jl.struct mutable Point fields(x) initialized 2

// -----
// expected-error @+1 {{needs a whole number of bytes}}
jl.primitive_type Nibble bits 4

// -----
// expected-error @+1 {{expected a Julia type, in quotes unless}}
jl.global x : Val{1.5}

// -----
jl.toplevel {
  // expected-error @+1 {{the integer does not fit its type}}
  %0 = jl.constant Int8(200)
}

// -----
jl.toplevel {
  // expected-error @+1 {{unknown effect 'sings'}}
  %0 = jl.call f() effects(sings)
}

// -----
jl.toplevel {
  // expected-error @+1 {{calls @missing, which is not a 'jl.func'}}
  %0 = jl.invoke @missing()
  jl.return %0
}

// -----
jl.func @one(%x) {
  // expected-error @+1 {{passes 2 arguments to a function of 1}}
  %0 = jl.invoke @one(%x, %x)
  jl.return %0
}

// -----
jl.func private @closure(Int64) of [var"#1#2"{Int64}]
jl.func @caller(%x) {
  // expected-error @+1 {{must pass the called value to @closure}}
  %0 = jl.invoke @closure(%x)
  jl.return %0
}

// -----
// expected-error @+1 {{specializes @absent, which is not a method}}
jl.func private @f(%x) of typeof(f) specializes @absent {
  jl.return %x
}

// -----
jl.func @guards(%x) {
  // expected-error @+1 {{needs a guard for the called value and for each argument}}
  %0 = jl.call f(%x) to [tuple when (Int64)]
  jl.return %0
}

// -----
jl.toplevel {
  %slot = jl.new_slot
  // expected-error @+1 {{cannot use a slot as a value}}
  jl.return %slot
}

// -----
jl.func @handlers(%x) {
  jl.try ^body catch ^handler
^body:
  // expected-error @+1 {{needs a 'jl.end_try' before it}}
  jl.return %x
^handler:
  jl.unreachable
}

// -----
jl.func @unbalanced(%x) {
  // expected-error @+1 {{ends what has not begun}}
  jl.end_catch
  jl.return %x
}

// -----
jl.func @foreign(%x) {
  // expected-error @+1 {{cannot stand in Julia code}}
  %0 = arith.constant 1 : i64
  jl.return %x
}

// -----
// expected-error @+1 {{expects parent op to be one of}}
%0 = jl.constant 1
