# The table that the outermost test set prints.

# Passes, failures, errors and broken tests, with those of inner sets.
function count_results(set::DefaultTestSet)
    counts = [set.n_passed, 0, 0, 0]
    for result in set.results
        result isa DefaultTestSet ? (counts += count_results(result)) :
        result isa Result && (counts[result isa Fail ? 2 : result isa Error ? 3 : 4] += 1)
    end
    return counts
end

# The sets that have a row, each with its indented name.
function add_rows!(rows::Vector{Pair{String,DefaultTestSet}}, set::DefaultTestSet, indent::String)
    push!(rows, indent * set.description => set)
    counts = count_results(set)
    set.verbose || counts[2] + counts[3] > 0 || return rows
    for inner in set.results
        inner isa DefaultTestSet && add_rows!(rows, inner, indent * "  ")
    end
    return rows
end

function duration_text(set::DefaultTestSet)
    seconds = something(set.time_end, time()) - set.time_start
    seconds < 60 && return string(round(seconds; digits = 1), 's')
    minutes, rest = divrem(seconds, 60)
    return string(round(Int, minutes), 'm', lpad(round(rest; digits = 1), 4, '0'), 's')
end

const COLUMN_TITLES = ("Pass", "Fail", "Error", "Broken", "Total")

function print_test_results(set::DefaultTestSet)
    rows = add_rows!(Pair{String,DefaultTestSet}[], set, "")
    totals = count_results(set)
    push!(totals, sum(totals))
    widths = [totals[i] == 0 ? 0 : max(length(COLUMN_TITLES[i]), ndigits(totals[i])) for i in 1:5]
    name_width = max(length("Test Summary:"), maximum(row -> length(row.first), rows))
    time_width = set.showtiming ? length(duration_text(set)) : 0
    print(rpad("Test Summary:", name_width), totals[5] == 0 ? " |" : " | ")
    print_cells(COLUMN_TITLES, widths)
    println(set.showtiming ? lpad("Time", time_width) : "")
    for (name, inner) in rows
        counts = count_results(inner)
        cells = String[n == 0 ? "" : string(n) for n in counts]
        print(rpad(name, name_width), " | ")
        print_cells(push!(cells, sum(counts) == 0 ? "None" : string(sum(counts))), widths)
        totals[5] == 0 && print("None  ")
        println(set.showtiming ? lpad(duration_text(inner), time_width) : "")
    end
    return nothing
end

function print_cells(cells, widths::Vector{Int})
    for i in 1:5
        widths[i] > 0 && print(lpad(cells[i], widths[i]), "  ")
    end
    return nothing
end
