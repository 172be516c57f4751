# What the file system knows about a path.

using .Filesystem: StatStruct

stat(path::AbstractString) = StatStruct(String(path), fs_stat(String(path), true)...)
lstat(path::AbstractString) = StatStruct(String(path), fs_stat(String(path), false)...)
stat(path::AbstractString, more::AbstractString...) = stat(joinpath(path, more...))
lstat(path::AbstractString, more::AbstractString...) = lstat(joinpath(path, more...))
stat(status::StatStruct) = status
lstat(status::StatStruct) = status
show(::IO, ::StatStruct) = unsupported("showing a StatStruct")

function stat(io::IOStream)
    startswith(io.name, "<file ") || return unsupported("stat of a standard stream")
    return stat(chop(io.name; head = 6))
end

==(a::StatStruct, b::StatStruct) = all(i -> getfield(a, i) == getfield(b, i), 2:nfields(a))

filemode(path...) = stat(path...).mode
filesize(path...) = stat(path...).size
mtime(path...) = stat(path...).mtime
ctime(path...) = stat(path...).ctime

# The bits of the mode that tell the kind of file.
file_kind(status::StatStruct) = Int(status.mode >> 12)

ispath(path...) = file_kind(stat(path...)) != 0
isfifo(path...) = file_kind(stat(path...)) == 1
ischardev(path...) = file_kind(stat(path...)) == 2
isdir(path...) = file_kind(stat(path...)) == 4
isblockdev(path...) = file_kind(stat(path...)) == 6
isfile(path...) = file_kind(stat(path...)) == 8
islink(path...) = file_kind(lstat(path...)) == 10
issocket(path...) = file_kind(stat(path...)) == 12
issetuid(path...) = filemode(path...) & 0o4000 != 0
issetgid(path...) = filemode(path...) & 0o2000 != 0
issticky(path...) = filemode(path...) & 0o1000 != 0
uperm(path...) = UInt8(filemode(path...) >> 6 & 0x7)
gperm(path...) = UInt8(filemode(path...) >> 3 & 0x7)
operm(path...) = UInt8(filemode(path...) & 0x7)

samefile(a::AbstractString, b::AbstractString) = samefile(stat(a), stat(b))
samefile(a::StatStruct, b::StatStruct) = ispath(a) && a.device == b.device && a.inode == b.inode

function ismount(path::AbstractString...)
    isdir(path...) && !islink(path...) || return false
    here, above = stat(path...), stat(path..., "..")
    return here.device != above.device || here.inode == above.inode
end
