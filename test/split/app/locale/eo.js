export default { $: 'Esperanto', title: 'Bolkruĉo', menu: { save: 'Konservi' } }
