module attributes {jl.inferred} {
  jl.module Shapes
  jl.export ["Shape", "Disc", "area"] in Main.Shapes
  jl.abstract_type Shape in Main.Shapes
  jl.struct Disc{T<:Real} <: Shape fields(radius: T) in Main.Shapes
  jl.method @Disc of (Core.Type{Disc{T}})(%radius) where {T<:Real} in Main.Shapes {
    %0 = jl.self
    %1 = jl.constant 1
    %2 = jl.builtin fieldtype(%0, %1)
    %3 = jl.builtin isa(%radius, %2)
    jl.if %3, ^bb1, ^bb2
  ^bb1:  // pred: ^bb0
    %4 = jl.narrow %radius if %3
    jl.goto ^bb3(%4)
  ^bb2:  // pred: ^bb0
    %5 = jl.narrow %radius unless %3
    %6 = jl.call Base.convert(%2, %5)
    %7 = jl.builtin typeassert(%6, %2)
    jl.goto ^bb3(%7)
  ^bb3(%8: !jl.Any):  // 2 preds: ^bb1, ^bb2
    %9 = jl.builtin new(%0, %8)
    jl.return %9
  }
  jl.method @Disc_1 of Disc(%radius: T) where {T<:Real} in Main.Shapes {
    %0 = jl.self
    %1 = jl.static_parameter 0
    %2 = jl.builtin apply_type(%0, %1)
    %3 = jl.builtin new(%2, %radius)
    jl.return %3
  }
  jl.closure_type "#area#1" captures [] in Main.Shapes
  jl.method @"#area#1" of (var"#area#1")(%scale, %arg0: Core.Typeof(area), %d: Disc) in Main.Shapes {
    %0 = jl.constant Base.Val{2}()
    %1 = jl.constant :radius
    %2 = jl.call Base.getproperty(%d, %1)
    %3 = jl.get_global Main.Shapes."^"
    %4 = jl.call Base.literal_pow(%3, %2, %0)
    %5 = jl.call Main.Shapes."*"(%scale, %4)
    jl.return %5
  }
  jl.method @area(%d: Disc) in Main.Shapes {
    %0 = jl.self
    %1 = jl.constant 3
    %2 = jl.closure Main.Shapes."#area#1"()
    %3 = jl.call %2(%1, %0, %d)
    jl.return %3
  }
  jl.method @"area#kw" of (typeof(Core.kwcall))(%arg0: Core.NamedTuple, %arg1: Core.Typeof(area), %d: Disc) in Main.Shapes {
    %0 = jl.constant :scale
    %1 = jl.builtin isdefined(%arg0, %0)
    jl.if %1, ^bb1, ^bb2
  ^bb1:  // pred: ^bb0
    %2 = jl.builtin getfield(%arg0, %0)
    jl.goto ^bb3(%2)
  ^bb2:  // pred: ^bb0
    %3 = jl.constant 3
    jl.goto ^bb3(%3)
  ^bb3(%4: !jl.Any):  // 2 preds: ^bb1, ^bb2
    %5 = jl.constant (:scale)
    %6 = jl.get_global Core.NamedTuple
    %7 = jl.builtin apply_type(%6, %5)
    %8 = jl.call Base.structdiff(%arg0, %7)
    %9 = jl.builtin nfields(%8)
    %10 = jl.constant 0
    %11 = jl.builtin "==="(%9, %10)
    jl.if %11, ^bb5, ^bb4
  ^bb4:  // pred: ^bb3
    %12 = jl.call Base.kwerr(%arg0, %arg1, %d)
    jl.unreachable
  ^bb5:  // pred: ^bb3
    %13 = jl.closure Main.Shapes."#area#1"()
    %14 = jl.call %13(%4, %arg1, %d)
    jl.return %14
  }
  jl.import using ".Shapes"
  jl.primitive_type Byte bits 8
  jl.global total : Float64
  jl.toplevel {
    %0 = jl.constant 0 -> Int64
    jl.set_global total, %0: Int64
    jl.return %0: Int64
  }
  jl.toplevel {
    %0 = jl.constant (:small, Char("b"), UInt8(3), Float32(1.5)) -> Tuple{Symbol, Char, UInt8, Float32}
    jl.set_global const NAMES, %0: Tuple{Symbol, Char, UInt8, Float32}
    jl.return %0: Tuple{Symbol, Char, UInt8, Float32}
  }
  jl.closure_type "#2#3" captures ["count"]
  jl.method @"#2#3" of (var"#2#3")(%s) {
    %0 = jl.self
    %1 = jl.constant :count
    %2 = jl.builtin getfield(%0, %1)
    %3 = jl.load_box "count#4", %2
    %4 = jl.constant 1
    %5 = jl.call "+"(%3, %4)
    jl.store_box "count#4", %2, %5
    jl.return %5
  }
  jl.method @tally(%shapes: Vararg{Any}) {
    %0 = jl.constant 0
    %1 = jl.new_box "count#4", %0
    %2 = jl.closure "#2#3"(%1)
    %3 = jl.call foreach(%2, %shapes)
    %4 = jl.constant :start
    %5 = jl.new_slot
    jl.store_slot %5, %4
    jl.try ^bb1 catch ^bb2
  ^bb1:  // pred: ^bb0
    %6 = jl.constant 3
    %7 = jl.call Base.getindex(%shapes, %6)
    %8 = jl.call area(%7)
    jl.store_slot %5, %8
    jl.end_try
    jl.goto ^bb3(%8)
  ^bb2:  // pred: ^bb0
    %9 = jl.catch
    %10 = jl.load_slot %5
    %11 = jl.get_global total
    %12 = jl.get_global area
    %13 = jl.call sum(%12, %shapes)
    %14 = jl.call "+"(%11, %13)
    jl.set_global total, %14
    jl.end_catch
    jl.goto ^bb3(%10)
  ^bb3(%15: !jl.Any):  // 2 preds: ^bb1, ^bb2
    %16 = jl.load_box "count#4", %1
    %17 = jl.builtin tuple(%16, %15)
    jl.return %17
  }
  jl.method @describe(%x) {
    %0 = jl.get_global Int
    %1 = jl.call isa(%x, %0)
    jl.if %1, ^bb1, ^bb2
  ^bb1:  // pred: ^bb0
    %2 = jl.constant "int"
    jl.return %2
  ^bb2:  // pred: ^bb0
    %3 = jl.get_global nothing
    jl.return %3
  }
  jl.toplevel {
    %0 = jl.constant typeof(describe)() -> typeof(describe)
    jl.return %0: typeof(describe)
  }
  jl.toplevel {
    %0 = jl.constant nothing -> Nothing
    %1 = jl.constant "int" -> String
    %2 = jl.constant (:small, Char("b"), UInt8(3), Float32(1.5)) -> Tuple{Symbol, Char, UInt8, Float32}
    %3 = jl.constant " " -> String
    %4 = jl.constant (Disc{Int64}(1), Disc{Float64}(0.5)) -> Tuple{Disc{Int64}, Disc{Float64}}
    %5 = jl.constant typeof(tally)() -> typeof(tally)
    %6 = jl.constant 1 -> Int64
    %7 = jl.builtin getfield(%4: Tuple{Disc{Int64}, Disc{Float64}}, %6: Int64) effects(none)
    %8 = jl.constant 2 -> Int64
    %9 = jl.builtin getfield(%4: Tuple{Disc{Int64}, Disc{Float64}}, %8: Int64) effects(none)
    %varargs = jl.builtin tuple(%7, %9) -> Tuple{Disc{Int64}, Disc{Float64}} effects(none)
    %10 = jl.invoke @"tally(Disc{Int64}, Disc{Float64})"(%varargs: Tuple{Disc{Int64}, Disc{Float64}}) -> Tuple{Int64, Symbol} effects(throws, reads, writes, allocates)
    %11 = jl.get_global total -> Float64 effects(throws, reads)
    %12 = jl.invoke @"println(Tuple{Int64, Symbol}, String, Float64, String, Tuple{Symbol, Char, UInt8, Float32}, String, String)"(%10: Tuple{Int64, Symbol}, %3: String, %11: Float64, %3: String, %2: Tuple{Symbol, Char, UInt8, Float32}, %3: String, %1: String) -> Nothing = nothing effects(throws, reads, writes, allocates, diverges)
    jl.return %0: Nothing
  }
  jl.func private @"Disc(Int64)"(%radius: Int64) -> Disc{Int64} of Type{Disc} specializes @Disc_1 {
    %0 = jl.constant Disc{Int64} -> Type{Disc{Int64}}
    %1 = jl.builtin new(%0: Type{Disc{Int64}}, %radius: Int64) -> Disc{Int64} effects(none)
    jl.return %1: Disc{Int64}
  }
  jl.func private @"Disc(Float64)"(%radius: Float64) -> Disc{Float64} of Type{Disc} specializes @Disc_1 {
    %0 = jl.constant Disc{Float64} -> Type{Disc{Float64}}
    %1 = jl.builtin new(%0: Type{Disc{Float64}}, %radius: Float64) -> Disc{Float64} effects(none)
    jl.return %1: Disc{Float64}
  }
  jl.func private @"tally(Disc{Int64}, Disc{Float64})"(%shapes: Tuple{Disc{Int64}, Disc{Float64}}) -> Tuple{Int64, Symbol} of typeof(tally) specializes @tally {
    %0 = jl.constant typeof(area)() -> typeof(area)
    %1 = jl.constant 3 -> Int64
    %2 = jl.constant :start -> Symbol
    %3 = jl.constant 0 -> Int64
    %4 = jl.new_box "count#4", %3: Int64 -> Core.Box
    %5 = jl.closure "#2#3"(%4: Core.Box) -> var"#2#3"{Core.Box}
    %6 = jl.invoke @"foreach(var#2#3{Core.Box}, Tuple{Disc{Int64}, Disc{Float64}})"(%5: var"#2#3"{Core.Box}, %shapes: Tuple{Disc{Int64}, Disc{Float64}}) -> Nothing = nothing effects(reads, writes)
    %7 = jl.new_slot -> Symbol
    jl.store_slot %7: Symbol, %2: Symbol
    jl.try ^bb1 catch ^bb2
  ^bb1:  // pred: ^bb0
    %8 = jl.invoke @"getindex(Tuple{Disc{Int64}, Disc{Float64}}, Int64)"(%shapes: Tuple{Disc{Int64}, Disc{Float64}}, %1: Int64) -> Union{} effects(throws)
    jl.unreachable
  ^bb2:  // pred: ^bb0
    %9 = jl.catch
    %10 = jl.get_global total -> Float64 effects(throws, reads)
    %11 = jl.invoke @"sum(typeof(area), Tuple{Disc{Int64}, Disc{Float64}})"(%0: typeof(area), %shapes: Tuple{Disc{Int64}, Disc{Float64}}) -> Float64 effects(none)
    %12 = jl.invoke @"+(Float64, Float64)"(%10: Float64, %11: Float64) -> Float64 effects(none)
    jl.set_global total, %12: Float64
    jl.end_catch
    %13 = jl.load_box "count#4", %4: Core.Box -> Int64
    %14 = jl.builtin tuple(%13: Int64, %2: Symbol) -> Tuple{Int64, Symbol} effects(none)
    jl.return %14: Tuple{Int64, Symbol}
  }
  jl.func private @"describe(Int64)"(%x: Int64) -> String of typeof(describe) specializes @describe {
    %0 = jl.constant "int" -> String
    jl.return %0: String
  }
  jl.func private @"#2#3(Disc{Int64})"(%s: Disc{Int64}) -> Int64 of [var"#2#3"{Core.Box}] specializes @"#2#3" {
    %0 = jl.constant 1 -> Int64
    %1 = jl.constant :count -> Symbol
    %2 = jl.self -> var"#2#3"{Core.Box}
    %3 = jl.builtin getfield(%2: var"#2#3"{Core.Box}, %1: Symbol) -> Core.Box effects(none)
    %4 = jl.load_box "count#4", %3: Core.Box -> Int64
    %5 = jl.invoke @"+(Int64, Int64)"(%4: Int64, %0: Int64) -> Int64 effects(none)
    jl.store_box "count#4", %3: Core.Box, %5: Int64
    jl.return %5: Int64
  }
  jl.func private @"#2#3(Disc{Float64})"(%s: Disc{Float64}) -> Int64 of [var"#2#3"{Core.Box}] specializes @"#2#3" {
    %0 = jl.constant 1 -> Int64
    %1 = jl.constant :count -> Symbol
    %2 = jl.self -> var"#2#3"{Core.Box}
    %3 = jl.builtin getfield(%2: var"#2#3"{Core.Box}, %1: Symbol) -> Core.Box effects(none)
    %4 = jl.load_box "count#4", %3: Core.Box -> Int64
    %5 = jl.invoke @"+(Int64, Int64)"(%4: Int64, %0: Int64) -> Int64 effects(none)
    jl.store_box "count#4", %3: Core.Box, %5: Int64
    jl.return %5: Int64
  }
  jl.func private @"area(Disc{Int64})"(%d: Disc{Int64}) -> Int64 of typeof(area) specializes @area {
    %0 = jl.constant 3 -> Int64
    %1 = jl.constant typeof(area)() -> typeof(area)
    %2 = jl.constant Main.Shapes.var"#area#1"() -> Main.Shapes.var"#area#1"
    %3 = jl.invoke @"#area#1(Int64, typeof(area), Disc{Int64})"(%0: Int64, %1: typeof(area), %d: Disc{Int64}) -> Int64 effects(none)
    jl.return %3: Int64
  }
  jl.func private @"#area#1(Int64, typeof(area), Disc{Int64})"(%scale: Int64, %arg0: typeof(area), %d: Disc{Int64}) -> Int64 of Main.Shapes.var"#area#1" specializes @"#area#1" {
    %0 = jl.constant type "typeof(^)"() -> "typeof(^)"
    %1 = jl.constant Base.Val{2}() -> Val{2}
    %2 = jl.constant :radius -> Symbol
    %3 = jl.invoke @"getproperty(Disc{Int64}, Symbol)"(%d: Disc{Int64}, %2: Symbol) -> Int64 effects(none)
    %4 = jl.invoke @"literal_pow(typeof(^), Int64, Val{2})"(%0: "typeof(^)", %3: Int64, %1: Val{2}) -> Int64 effects(none)
    %5 = jl.invoke @"*(Int64, Int64)"(%scale: Int64, %4: Int64) -> Int64 effects(none)
    jl.return %5: Int64
  }
  jl.func private @"area(Disc{Float64})"(%d: Disc{Float64}) -> Float64 of typeof(area) specializes @area {
    %0 = jl.constant 3 -> Int64
    %1 = jl.constant typeof(area)() -> typeof(area)
    %2 = jl.constant Main.Shapes.var"#area#1"() -> Main.Shapes.var"#area#1"
    %3 = jl.invoke @"#area#1(Int64, typeof(area), Disc{Float64})"(%0: Int64, %1: typeof(area), %d: Disc{Float64}) -> Float64 effects(none)
    jl.return %3: Float64
  }
  jl.func private @"#area#1(Int64, typeof(area), Disc{Float64})"(%scale: Int64, %arg0: typeof(area), %d: Disc{Float64}) -> Float64 of Main.Shapes.var"#area#1" specializes @"#area#1" {
    %0 = jl.constant type "typeof(^)"() -> "typeof(^)"
    %1 = jl.constant Base.Val{2}() -> Val{2}
    %2 = jl.constant :radius -> Symbol
    %3 = jl.invoke @"getproperty(Disc{Float64}, Symbol)"(%d: Disc{Float64}, %2: Symbol) -> Float64 effects(none)
    %4 = jl.invoke @"literal_pow(typeof(^), Float64, Val{2})"(%0: "typeof(^)", %3: Float64, %1: Val{2}) -> Float64 effects(none)
    %5 = jl.invoke @"*(Int64, Float64)"(%scale: Int64, %4: Float64) -> Float64 effects(none)
    jl.return %5: Float64
  }
  jl.func private @"foreach(var#2#3{Core.Box}, Tuple{Disc{Int64}, Disc{Float64}})"(var"#2#3"{Core.Box}, Tuple{Disc{Int64}, Disc{Float64}}) -> Nothing of typeof(foreach)
  jl.func private @"getindex(Tuple{Disc{Int64}, Disc{Float64}}, Int64)"(Tuple{Disc{Int64}, Disc{Float64}}, Int64) -> Union{} of typeof(getindex)
  jl.func private @"sum(typeof(area), Tuple{Disc{Int64}, Disc{Float64}})"(typeof(area), Tuple{Disc{Int64}, Disc{Float64}}) -> Float64 of typeof(sum)
  jl.func private @"+(Float64, Float64)"(Float64, Float64) -> Float64 of typeof(+)
  jl.func private @"+(Int64, Int64)"(Int64, Int64) -> Int64 of typeof(+)
  jl.func private @"getproperty(Disc{Int64}, Symbol)"(Disc{Int64}, Symbol) -> Int64 of typeof(getproperty)
  jl.func private @"literal_pow(typeof(^), Int64, Val{2})"("typeof(^)", Int64, Val{2}) -> Int64 of typeof(Base.literal_pow)
  jl.func private @"*(Int64, Int64)"(Int64, Int64) -> Int64 of typeof(*)
  jl.func private @"getproperty(Disc{Float64}, Symbol)"(Disc{Float64}, Symbol) -> Float64 of typeof(getproperty)
  jl.func private @"literal_pow(typeof(^), Float64, Val{2})"("typeof(^)", Float64, Val{2}) -> Float64 of typeof(Base.literal_pow)
  jl.func private @"*(Int64, Float64)"(Int64, Float64) -> Float64 of typeof(*)
  jl.func private @"println(Tuple{Int64, Symbol}, String, Float64, String, Tuple{Symbol, Char, UInt8, Float32}, String, String)"(Tuple{Int64, Symbol}, String, Float64, String, Tuple{Symbol, Char, UInt8, Float32}, String, String) -> Nothing of typeof(println)
}

