# Arrays as literals and as tables.
shows(xs...) = println(join(map(repr, xs), " | "))

shows([1], Int[], [1.0], ["a"], ['a'], [:a], [true], [0x01], Int8[1], [1f0, 1f10], Float16[1], Any[1, 1f0, true], [nothing], [missing, 1], Real[1, 2.0], [Int], [sin], [], String[])
shows([[1], [2]], [Int[]], [[0x01]], [[true]], Any[[1], Int8[2]], [(1, 2.0)], [(1, 1f0, true)], [1 => 2], [1 => 1f0], Pair{Any,Any}[1 => 2], Pair[1 => 2], [(a = 1,)], [(a = true,)], [1:2], [Some(1)], [Any[1]], Vector[[1]], ([1f0],), Vector{Any}(undef, 2), Union{Bool,Missing}[true, missing], Union{Float32,Nothing}[1f0])
shows([1 2; 3 4], [1 2], fill(1, 2, 1), fill(1f0, 1, 1), zeros(0, 3), Matrix{Any}(undef, 1, 2), reshape(collect(1:8), 2, 2, 2), fill(1, 1, 2, 1), fill(1, 1, 1, 2, 2), fill(1, 2, 1, 2), fill(1), fill(1f0), [1/3 2], [true false], zeros(Int, 0, 1, 2), reshape(1:4, 2, 2))
v = Any[1]; push!(v, v); shows(v)
shows(repr(collect(1:30); context = :limit => true), repr(fill(1, 5, 5); context = :limit => true), repr([1 / 3]; context = :compact => true))
for a in ([1, 20, -300], [1.5, 10.25, 1e10, NaN], ["a", "bc"], Any[1, "a", 2.5, :b, [1]], [true, false], Int[], [1 => 2, 10 => 20], ['a'], [1f0, 2.5f0], Vector{String}(undef, 1), [[1, 2], [3]], [nothing, 1], [missing, 1.5], [0x01], [(1, 2)]); display(a); end
for a in ([1 20; 300 4], [1/3 2; -3 1e-8], ["a" "bc"; "def" "g"], Any[1 "a"; 2.5 :b], zeros(0, 2), fill(1 / 3, 2, 1), reshape(collect(1:8), 2, 2, 2), fill(1, 1, 1, 1, 2), fill(1.5), ['a' 'b'], [1 => 2 3 => 4]); display(a); end
limited(a) = (show(IOContext(stdout, :limit => true, :displaysize => (12, 40)), "text/plain", a); println())
for a in (collect(1:100), reshape(collect(1:60), 2, 30), reshape(collect(1:60), 30, 2), reshape(collect(1.0:900.0), 30, 30)); limited(a); end
