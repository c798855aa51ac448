/* Any bytes as SD.CFG, and then as commands to the SD card system, on a scratch folder. */
#include "cards/sd/firmware.h"
#include "fuzz.h"
#include "host/folder.h"

#define CARD "sd-card"

static void empty_card(void)
{
    FolderListing listing = {0};
    Error error;
    FUZZ_REQUIRE(folder_list(CARD, &listing, &error));
    for (size_t i = 0; i < listing.count; i++) {
        char path[PATH_SIZE];
        FUZZ_REQUIRE(folder_join(path, CARD, listing.entries[i].name, &error));
        file_remove(path);
    }
    folder_listing_free(&listing);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static SdFirmware firmware;
    static const bool replaying = false;
    char path[PATH_SIZE];
    Error error;
    Buffer warnings = {0};
    firmware = (SdFirmware){.medium = {CARD, .replaying = &replaying}};
    FUZZ_REQUIRE(folder_make_for(CARD "/SD.CFG", &error) &&
                 sd_folder_replace(CARD, "SD.CFG", path) &&
                 sd_folder_write(CARD, "SD.CFG", 0, data, size, path));
    sd_drives_load_config(&firmware.drives, &firmware.medium, &warnings);
    for (size_t i = 0; i < size; i++) {
        sd_firmware_receive(&firmware, data[i], i * CYCLES_PER_SECOND);
        FUZZ_REQUIRE(firmware.request_size < SD_REQUEST_BYTES);
    }
    buffer_free(&warnings);
    buffer_free(&firmware.reply);
    sd_medium_free(&firmware.medium);
    empty_card();
    return 0;
}
