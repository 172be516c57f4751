using Statistics
typed(x) = println(repr(x), " :: ", typeof(x))
failure(f) = try f(); println("no error") catch e; println(first(split(sprint(showerror, e), '\n'))) end
near(x) = typed(round.(x; digits = 10))
v, w, m = [2, 4, 4, 4, 5, 5, 7, 9], [1.5, 0.1, 3, 2, 8, 4.4, 7, 6], [1 2 6; 4 9 5; 3 1 1; 0 2 8]

foreach(typed, (mean(v), mean(w), mean(abs2, v), mean(1:4), mean((1, 2)), mean(x^2 for x in v),
                mean(Float32[1, 2]), mean([true, false]), mean(Int[]), mean(Any[1, 2.5]),
                mean([typemax(Int), typemax(Int)]), mean([[1, 2], [3, 5]]), mean([1, missing]),
                mean(skipmissing([1, missing, 2])), mean(m; dims = 1), mean(sqrt, [1 4]; dims = 2),
                mean(m; dims = (1, 2)), mean!(zeros(1, 3), m)))
foreach(typed, (median(v), median([3, 1, 2]), median(1:4), median((1, 5)), median(m),
                median(m; dims = 1), median([1, NaN]), median([1, missing]), median!([2.0, 1.0]),
                middle(1, 2), middle(3), middle(v)))
foreach(typed, (var(v), std(v; corrected = false), var(w), var([1]), var(Int[]), var(1:10),
                var(1:10; corrected = false), var(v; mean = 4), varm(v, 4), stdm(v, 4),
                var(x for x in w), std(Float32[1, 2, 4]), var([[1, 2], [3, 6]])))
foreach(near, (var(m; dims = 1), std(m; dims = 2), cov(v), cov(v, w), cov(v, w; corrected = false),
               cov(m), cov(m; dims = 2), cov(m, [1, 2, 3, 5]), cor(v), cor(v, w), cor(v, v), cor(m),
               cor(m, [1, 2, 3, 5])))
foreach(typed, (quantile(v, 0.5), quantile(w, [0.1, 0.25, 0.9]), quantile(w, (0, 1)),
                quantile(1:10, 0.33), quantile(w, 0:0.2:1), quantile([1], 0.5),
                quantile(v, 0.3; alpha = 0.5), quantile!(copy(v), 0.75), quantile([1, Inf], 0.5),
                quantile!(zeros(2), copy(w), [0.3, 0.7])))
failure(() -> median(Int[]))
failure(() -> quantile(v, 2))
failure(() -> quantile([NaN], 0.5))
failure(() -> cor([1, 2], [1, 2, 3]))
