-- Wireshark and tshark: BGP's Next Hop Dependent Characteristics attribute (type 39), as
-- draft-ietf-idr-nhc-01 has it. Part of nhcspec; BSD-2-Clause.
--
-- The BGP dissector has no table for path attributes, so this runs after it, over each block of
-- attributes that it found.

-- The file may be both in a plugin folder and on the command line.
local is_new, nhc = pcall(Proto, "nhc", "BGP Next Hop Dependent Characteristics")
if not is_new then
    return
end

local NEXT_HOP, MP_REACH_NLRI, NHC = 3, 14, 39
local ELCV3, NNHN, BGPID = 1, 2, 3
local TLV_HEADER_SIZE = 4
local LABELED_SAFIS = { [4] = true, [128] = true }

-- Each name, after the last code that has it.
local CODES = {
    { 0, "reserved" }, { ELCV3, "ELCv3" }, { NNHN, "NNHN" }, { BGPID, "BGPID" }, { 4, "IFIT" },
    { 5, "AMetric" }, { 65399, "unassigned" }, { 65499, "private use" }, { 65534, "experimental" },
    { 65535, "reserved" },
}
local AFIS = { [1] = "IPv4", [2] = "IPv6" }
local SAFIS = { [1] = "unicast", [2] = "multicast", [4] = "labeled", [128] = "VPN",
                [133] = "flowspec" }

-- A next hop's length tells its form: the size of an address, and of the Route Distinguisher
-- before each.
local NEXT_HOP_FORMS = {
    [4] = { 4, 0 }, [16] = { 16, 0 }, [32] = { 16, 0 },
    [12] = { 4, 8 }, [24] = { 16, 8 }, [48] = { 16, 8 },
}

local fields = {
    partial = ProtoField.bool("nhc.partial", "Partial", 8, nil, 0x20),
    afi = ProtoField.uint16("nhc.afi", "AFI", base.DEC, AFIS),
    safi = ProtoField.uint8("nhc.safi", "SAFI", base.DEC, SAFIS),
    next_hop_length = ProtoField.uint8("nhc.next_hop.length", "Next hop length"),
    distinguisher = ProtoField.bytes("nhc.next_hop.rd", "Route Distinguisher"),
    ipv4 = ProtoField.ipv4("nhc.next_hop.ipv4", "Next hop"),
    ipv6 = ProtoField.ipv6("nhc.next_hop.ipv6", "Next hop"),
    other_next_hop = ProtoField.bytes("nhc.next_hop.other", "Next hop of an unknown form"),
    tlv = ProtoField.none("nhc.tlv", "Characteristic"),
    code = ProtoField.uint16("nhc.tlv.code", "Code"),
    length = ProtoField.uint16("nhc.tlv.length", "Length"),
    value = ProtoField.bytes("nhc.tlv.value", "Value"),
    elcv3 = ProtoField.none("nhc.elcv3", "Entropy label capable"),
    nnhn_sender = ProtoField.ipv4("nhc.nnhn.sender", "Next hop's BGP Identifier"),
    nnhn_node = ProtoField.ipv4("nhc.nnhn.node", "Next-next hop's BGP Identifier"),
    identifier = ProtoField.ipv4("nhc.bgpid.identifier", "BGP Identifier"),
    asn = ProtoField.uint32("nhc.bgpid.asn", "AS"),
    rest = ProtoField.bytes("nhc.rest", "Unreadable rest"),
}
nhc.fields = fields

local function problem(name, text, group, severity)
    return ProtoExpert.new("nhc." .. name, text, expert.group[group], expert.severity[severity])
end

local problems = {
    malformed = problem("malformed", "Malformed NHC", "MALFORMED", "ERROR"),
    bad_tlv = problem("bad_tlv", "Malformed characteristic", "MALFORMED", "ERROR"),
    bad_flags = problem("bad_flags", "NHC is not optional transitive", "MALFORMED", "ERROR"),
    repeated = problem("repeated", "Only an UPDATE's first NHC counts", "PROTOCOL", "WARN"),
    stale = problem("stale", "The header does not name the route's next hop", "PROTOCOL", "WARN"),
    no_bgpid = problem("no_bgpid", "A link-local next hop needs a BGPID", "PROTOCOL", "WARN"),
    unlabeled = problem("unlabeled_elc", "ELCv3 with an unlabeled route", "PROTOCOL", "WARN"),
    unsorted = problem("unsorted", "Codes are not in rising order", "PROTOCOL", "NOTE"),
    duplicate = problem("duplicate", "Identical to an earlier characteristic", "PROTOCOL", "NOTE"),
    empty = problem("empty", "NHC without characteristics", "PROTOCOL", "NOTE"),
}
nhc.experts = problems

local attribute_blocks = Field.new("bgp.update.path_attributes")
local block_lengths = Field.new("bgp.update.path_attributes.length")

-- The bounded reader: a cursor over a range. What does not fit gives nil and moves nothing.
local Reader = {}
Reader.__index = Reader

local function reader_over(range, start, size)
    return setmetatable({ range = range, at = start, left = size }, Reader)
end

function Reader:child(size)
    if size > self.left then
        return nil
    end
    self.at, self.left = self.at + size, self.left - size
    return reader_over(self.range, self.at - size, size)
end

-- Wireshark has no empty range at the end of a buffer, so nothing is nil too.
function Reader:take(size)
    local child = size > 0 and self:child(size)
    return child and self.range:range(child.at, size) or nil
end

function Reader:peek()
    return self.left > 0 and self.range:range(self.at, self.left) or nil
end

local function code_name(code)
    for _, row in ipairs(CODES) do
        if code <= row[1] then
            return row[2]
        end
    end
end

local function is_link_local(address)
    return address:len() == 16 and address:bitfield(0, 10) == 0x3fa
end

-- The address that names a next hop: its global part, else its link-local one; IPv4 unmapped.
-- With a tree, it also shows each part. Nil for a length that no next hop has.
local function read_next_hop(reader, tree)
    local form = NEXT_HOP_FORMS[reader.left]
    local name
    while form and reader.left > 0 do
        local distinguisher, address = reader:take(form[2]), reader:take(form[1])
        if tree and distinguisher then
            tree:add(fields.distinguisher, distinguisher)
        end
        if tree then
            tree:add(form[1] == 4 and fields.ipv4 or fields.ipv6, address)
        end
        if not name or name:raw() == ("\0"):rep(16) then
            name = address
        end
    end
    if name and name:raw():sub(1, 12) == ("\0"):rep(10) .. "\255\255" then
        return name:range(12, 4)
    end
    return name
end

local function address_text(address)
    return tostring(address:len() == 4 and address:ipv4() or address:ipv6())
end

local characteristics = {
    [ELCV3] = {
        fits = function(size) return size == 0 end,
        show = function(_, tree, header) tree:add(fields.elcv3, header) end,
    },
    [NNHN] = {
        fits = function(size) return size >= 8 and size % 4 == 0 end,
        show = function(value, tree)
            tree:add(fields.nnhn_sender, value:take(4))
            while value.left > 0 do
                tree:add(fields.nnhn_node, value:take(4))
            end
        end,
    },
    [BGPID] = {
        fits = function(size) return size == 8 end,
        show = function(value, tree)
            local identifier, asn = value:take(4), value:take(4)
            tree:add(fields.identifier, identifier)
            tree:add(fields.asn, asn)
            tree:append_text(string.format(" %s, AS %d", address_text(identifier), asn:uint()))
        end,
    },
}

local function flag_malformed(tree, rest, why)
    local item = rest and tree:add(fields.rest, rest) or tree
    item:add_proto_expert_info(problems.malformed, "Malformed NHC: " .. why)
end

-- False if the value has a length that its code does not allow.
local function show_value(item, code, header, value)
    local known, size = characteristics[code], value.left
    if known and known.fits(size) then
        known.show(value, item, header)
        return true
    end
    if size > 0 then
        item:add(fields.value, value:take(size))
    end
    if known then
        item:add_proto_expert_info(problems.bad_tlv,
            string.format("%s cannot have a length of %d", code_name(code), size))
    end
    return not known
end

-- By code, whether its first instance is well formed. Nil if the lengths do not add up.
local function show_tlvs(reader, tree)
    local first_fits, seen, previous = {}, {}, 0
    while reader.left > 0 do
        local rest, header = reader:peek(), reader:take(TLV_HEADER_SIZE)
        local value = header and reader:child(header:range(2, 2):uint())
        if not value then
            return flag_malformed(tree, rest, header and "a characteristic overruns the attribute"
                                                      or "bytes after the last characteristic")
        end
        local code, whole = header:range(0, 2):uint(), rest:range(0, TLV_HEADER_SIZE + value.left)
        local item = tree:add(fields.tlv, whole):append_text(": " .. code_name(code))
        item:add(fields.code, header:range(0, 2)):append_text(" (" .. code_name(code) .. ")")
        item:add(fields.length, header:range(2, 2))
        local fits = show_value(item, code, header, value)
        if first_fits[code] == nil then
            first_fits[code] = fits
        end
        if code < previous then
            item:add_proto_expert_info(problems.unsorted)
        end
        if seen[whole:raw()] then
            item:add_proto_expert_info(problems.duplicate)
        end
        previous, seen[whole:raw()] = code, true
    end
    return first_fits
end

local function check_against_routes(tree, header_name, first_fits, routes)
    local matched, labeled = false, false
    for _, route in ipairs(routes) do
        matched = matched or (header_name and route.name and route.name:raw() == header_name:raw())
        labeled = labeled or LABELED_SAFIS[route.safi]
    end
    if #routes > 0 and not matched then
        tree:add_proto_expert_info(problems.stale)
    end
    if header_name and is_link_local(header_name) and not first_fits[BGPID] then
        tree:add_proto_expert_info(problems.no_bgpid)
    end
    if #routes > 0 and first_fits[ELCV3] and not labeled then
        tree:add_proto_expert_info(problems.unlabeled)
    end
end

local function show_nhc(reader, tree, routes)
    local rest, header = reader:peek(), reader:take(4)
    local next_hop = header and reader:child(header:range(3, 1):uint())
    if not next_hop then
        return flag_malformed(tree, rest, "the header overruns the attribute")
    end
    tree:add(fields.afi, header:range(0, 2))
    tree:add(fields.safi, header:range(2, 1))
    tree:add(fields.next_hop_length, header:range(3, 1))
    local name = read_next_hop(next_hop, tree)
    if name then
        tree:append_text(", next hop " .. address_text(name))
    elseif next_hop.left > 0 then
        tree:add(fields.other_next_hop, next_hop:peek())
    end
    if reader.left == 0 then
        tree:add_proto_expert_info(problems.empty)
    end
    local first_fits = show_tlvs(reader, tree)
    if first_fits then
        check_against_routes(tree, name, first_fits, routes)
    end
end

-- An attribute that overruns the block is the last, and has no `value`.
local function read_attributes(block)
    local attributes = {}
    while block.left >= 2 do
        local rest, flags, kind = block:peek(), block:take(1), block:take(1):uint()
        local length = block:take(flags:bitfield(3) + 1)
        local value = length and block:child(length:uint())
        local whole = value and rest:range(0, rest:len() - block.left) or rest
        table.insert(attributes, { flags = flags, kind = kind, value = value, whole = whole })
        if not value then
            break
        end
    end
    return attributes
end

-- The next hop and SAFI of the UPDATE's routes, of which there may be two sets.
local function read_routes(attributes)
    local routes = {}
    for _, attribute in ipairs(attributes) do
        local value = attribute.value
        if value and attribute.kind == NEXT_HOP then
            table.insert(routes, { name = read_next_hop(value), safi = 1 })
        elseif value and attribute.kind == MP_REACH_NLRI then
            local header = value:take(4)
            local next_hop = header and value:child(header:range(3, 1):uint())
            if next_hop then
                table.insert(routes,
                    { name = read_next_hop(next_hop), safi = header:range(2, 1):uint() })
            end
        end
    end
    return routes
end

local function show_attribute(attribute, root, routes, is_repeated)
    local tree = root:add(nhc, attribute.whole)
    tree:add(fields.partial, attribute.flags)
    if attribute.flags:bitfield(0, 2) ~= 3 then
        tree:add_proto_expert_info(problems.bad_flags)
    end
    if is_repeated then
        tree:add_proto_expert_info(problems.repeated)
    end
    if attribute.value then
        show_nhc(attribute.value, tree, routes)
    else
        flag_malformed(tree, nil, "it overruns the path attributes")
    end
end

-- By the capture's snap length, or by the end of the message; the BGP dissector has said so.
local function is_cut(block)
    for _, length in ipairs({ block_lengths() }) do
        if length.offset + length.len == block.offset and length.value > block.len then
            return true
        end
    end
    return block.len == 0
end

function nhc.dissector(_, _, root)
    for _, block in ipairs({ attribute_blocks() }) do
        local attributes = is_cut(block) and {}
            or read_attributes(reader_over(block.range, 0, block.len))
        local routes, count = read_routes(attributes), 0
        for _, attribute in ipairs(attributes) do
            if attribute.kind == NHC then
                count = count + 1
                show_attribute(attribute, root, routes, count > 1)
            end
        end
    end
end

register_postdissector(nhc)
