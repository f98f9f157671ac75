flexor_add_tests(ui FOLDERS . LIBRARIES flexor_ui NEEDS plugins)
