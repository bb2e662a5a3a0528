const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' })

export const money = (cents: number): string => euros.format(cents / 100)

export const pieces = (count: number): string => `${count} ${count === 1 ? 'piece' : 'pieces'}`
