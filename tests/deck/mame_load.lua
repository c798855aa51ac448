-- For MAME's kim1: starts the loader by the GO key, plays the tape to its end, then prints the
-- address that the monitor shows and the eight bytes at 0200.
local memory = manager.machine.devices[":maincpu"].spaces["program"]
local go_key = manager.machine.ioport.ports[":ROW2"].fields["GO"]
local deck = manager.machine.cassettes[":cassette"]
local OPEN_ADDRESS, TAPE_ID, LOADER = 0x00FA, 0x17F9, 0x1873
local frames = 0

emu.register_frame_done(function()
    frames = frames + 1
    if frames == 10 then
        memory:write_u8(TAPE_ID, 0)
        memory:write_u16(OPEN_ADDRESS, LOADER)
        go_key:set_value(1)
    elseif frames == 20 then
        go_key:set_value(0)
        deck:play()
    elseif frames > 20 and deck.position >= deck.length - 0.01 then
        io.write(string.format("shows %04X:", memory:read_u16(OPEN_ADDRESS)))
        for address = 0x0200, 0x0207 do
            io.write(string.format(" %02X", memory:read_u8(address)))
        end
        print()
        manager.machine:exit()
    end
end)
