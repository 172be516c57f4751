# Arrays over several lines, in aligned columns.

# The widths of a value's text to the left and to the right of the point on which a column
# is aligned.
alignment(io::IO, x) = (0, textwidth(shown_text(io, x)))
alignment(io::IO, x::Number) = (textwidth(shown_text(io, x)), 0)

function alignment(io::IO, x::Real)
    text = shown_text(io, x)
    at = x isa Integer ? nothing : findfirst(c -> c in ".eEfF", text)
    return at === nothing ? (textwidth(text), 0) : widths_around(text, at)
end

function alignment(io::IO, p::Pair)
    text = shown_text(io, p)
    shows_as_arrow(io, p) || return (0, textwidth(text))
    left = textwidth(sprint(show_pair_side, p, 1; context = io)) + (is_compact(io) ? 1 : 2)
    return (left, textwidth(text) - left)
end

widths_around(text::String, at::Int) =
    (textwidth(string_slice(text, 1, at - 1)), textwidth(string_slice(text, at, string_size(text))))

struct TableCell
    text::String
    left::Int
    right::Int
end

function table_cell(io::IO, a::AbstractArray, indices::Int...)
    has_element(a, indices...) || return TableCell("#undef", 3, 3)
    x = a[indices...]
    text = shown_text(io, PlainText(), x)
    '\n' in text && (text = shown_text(io, x))
    indices isa Dims{2} && (text = String(replace_in_print_matrix(a, indices..., text)))
    return TableCell(text, alignment(io, x)...)
end

# A structured matrix extends this to mark the zeros that it does not store.
replace_in_print_matrix(a::AbstractArray, i::Integer, j::Integer, text::AbstractString) = text

function replace_with_centered_mark(text::AbstractString; c::AbstractChar = '⋅')
    width = textwidth(text)
    return width == 0 ? String(text) : string(' '^((width - 1) ÷ 2), c, ' '^(width ÷ 2))
end

struct TableColumn
    cells::Vector{TableCell}
    left::Int
    right::Int
end

function table_column(io::IO, a::AbstractArray, rows::Vector{Int}, j::Int, outer::Vector{Int})
    cells = TableCell[]
    left = right = 0
    for i in rows
        cell = ndims(a) == 1 ? table_cell(io, a, i) : table_cell(io, a, i, j, outer...)
        push!(cells, cell)
        left, right = max(left, cell.left), max(right, cell.right)
    end
    return TableColumn(cells, left, right)
end

# The leading columns of `indices` whose total width stays below `room`, but at least one.
function fitting_columns(column_at, indices, room::Int)
    columns = TableColumn[]
    used = 0
    for j in indices
        column = column_at(Int(j))::TableColumn
        used += column.left + column.right + 2
        used >= room && !isempty(columns) && break
        push!(columns, column)
    end
    return columns
end

table_width(columns::Vector{TableColumn}) = sum(c -> c.left + c.right + 2, columns; init = -2)

function print_table_row(io::IO, columns::Vector{TableColumn}, row::Int, pad_last::Bool)
    for (k, column) in enumerate(columns)
        cell = column.cells[row]
        print(io, k == 1 ? "" : "  ", ' '^(column.left - cell.left), cell.text)
        (pad_last || k < length(columns)) && print(io, ' '^(column.right - cell.right))
    end
end

# Every fifth column, counted from `phase`, gets a vertical ellipsis.
function print_ellipsis_row(io::IO, columns::Vector{TableColumn}, phase::Int, pad_last::Bool)
    for (k, column) in enumerate(columns)
        k == 1 || print(io, "  ")
        is_padded = pad_last || k < length(columns)
        if (k + phase) % 5 == 1
            print(io, ' '^max(column.left - 1, 0), '⋮')
            is_padded && print(io, ' '^(column.right - (column.left == 0)))
        elseif is_padded
            print(io, ' '^(column.left + column.right))
        end
    end
end

# One page of `a`, at the indices `outer` of its further dimensions.
function print_table(io::IO, a::AbstractArray, outer::Vector{Int})
    height, width = is_limited(io) ? map(-, displaysize(io), (4, 1)) : (typemax(Int), typemax(Int))
    rows = collect(Int, firstindex(a, 1):lastindex(a, 1))
    gap = length(rows) > height ? height ÷ 2 : 0
    gap > 0 && (rows = vcat(rows[1:gap], rows[end-(height-1)÷2+1:end]))
    column_at = let rows = rows
        j -> table_column(io, a, rows, j, outer)
    end
    left = fitting_columns(column_at, axes(a, 2), width)
    right = TableColumn[]
    if length(left) < size(a, 2)
        right = reverse!(fitting_columns(column_at, reverse(axes(a, 2)), (width - 5 + 1) ÷ 2 + 1))
        left = fitting_columns(column_at, axes(a, 2), width - table_width(right) - 5)
    end
    for row in 1:length(rows)
        print(io, row == 1 ? " " : "\n ")
        print_table_row(io, left, row, !isempty(right))
        if !isempty(right)
            print(io, (rows[row] - rows[1]) % 5 == 0 ? "  …  " : "     ")
            print_table_row(io, right, row, false)
        end
        row == gap || continue
        print(io, "\n ")
        print_ellipsis_row(io, left, 0, !isempty(right))
        isempty(right) && continue
        print(io, "  ⋱  ")
        print_ellipsis_row(io, right, size(a, 2) - length(right), false)
    end
end

print_matrix(io::IO, a::AbstractVecOrMat) = print_table(io, a, Int[])

function print_array(io::IO, a::AbstractArray)
    ndims(a) == 0 && return show_element(io, a)
    ndims(a) <= 2 && return print_matrix(io, a)
    pages = CartesianIndices(axes(a)[3:end])
    for page in pages
        outer = collect(Int, Tuple(page))
        print(io, page == first(pages) ? "" : "\n\n", "[:, :, ", join(outer, ", "), "] =\n")
        print_table(io, a, outer)
    end
end

function show(io::IO, ::PlainText, a::AbstractArray)
    isempty(a) && (ndims(a) == 1 || is_compact(io)) && return show(io, a)
    summary(io, a)
    isempty(a) && return nothing
    put_text(io, ':')
    show_circular(io, a) && return nothing
    is_limited(io) && displaysize(io)[1] <= 4 && return put_text(io, " …")
    put_text(io, '\n')
    inner = with_setting(with_setting(io, :typeinfo, eltype(a)), :SHOWN_SET, a)
    compact = !haskey(io, :compact) && size(a, 2) > 1
    return print_array(compact ? with_setting(inner, :compact, true) : inner, a)
end
