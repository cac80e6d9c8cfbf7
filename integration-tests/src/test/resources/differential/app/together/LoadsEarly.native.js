/* global LoadsEarly */
LoadsEarly.look();
