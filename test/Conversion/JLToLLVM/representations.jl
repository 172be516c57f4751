# RUN: jabs emit %s | jabs-opt --lower-julia='entry=swap(::Pair2),find(::Int64),wrap(::Int64),head(::Vector{Pair2})' \
# RUN:   | FileCheck %s

struct Pair2; a::Int; b::Float32; end
mutable struct Cell; value::Int; end

# An immutable struct and a tuple are their fields.
# CHECK-LABEL: llvm.func @"swap(::Pair2)"(%{{.*}}: i64, %{{.*}}: f32) -> !llvm.struct<(f32, i64, i1)>
# CHECK-NOT: llvm.call
# CHECK: llvm.return
swap(p) = (p.b, p.a)

# A small union is a tag and its members.
# CHECK-LABEL: llvm.func @"find(::Int64)"(%{{.*}}: i64) -> !llvm.struct<(i8, i64, i1)>
find(n) = n > 0 ? n : nothing

# A mutable struct comes from a free list.
# CHECK-LABEL: llvm.func @"wrap(::Int64)"(%{{.*}}: i64) -> !llvm.ptr
# CHECK: llvm.mlir.addressof @jabs_free_lists
# CHECK: llvm.call @jabs_allocate
wrap(n) = Cell(n)

# Elements of a bits type are in line.
# CHECK-LABEL: llvm.func @"head(::Vector{Pair2})"(
# CHECK: llvm.icmp "ult"
# CHECK: llvm.getelementptr {{.*}} !llvm.array<16 x i8>
head(v) = v[1]
